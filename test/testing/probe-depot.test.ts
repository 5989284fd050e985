import { probe } from '@routepact/core/testing';
import { expect, test } from 'vitest';
import { createDepot } from './depot-app.js';

// Only the key of a map names a carrier, and a parcel needs an order that has been through two changes of state.
const MAY_BE_MISSED = /carriers\/|parcels|tracking/;

test('ids are followed through an app that names and wraps each resource in another way', async () => {
  const { app, contracts } = createDepot();
  const { failures, skipped, unreached } = await probe(app, contracts, { seed: 1, runs: 60 });
  expect({ failures, skipped }).toEqual({ failures: [], skipped: [] });
  expect(unreached.filter(({ operation }) => !MAY_BE_MISSED.test(operation))).toEqual([]);
});
