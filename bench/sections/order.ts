import { compile } from '@routepact/core';
import { Compile } from 'typebox/compile';
import { z } from 'zod';
import { ajvFor, byEngine, engines, type Is } from '../engines.js';
import type { Row } from '../rows.js';
import { race, THOROUGH, type Work } from '../timing.js';
import { badOrder, order, union } from '../workloads.js';

const parsed = (lines: string[]) => lines.map((line) => JSON.parse(line));

/** The order, the tagged union and the spoiled order. */
export function orders(): Row[] {
  const typebox = Compile(order.schema);
  const zod = z.fromJSONSchema(order.schema as z.core.JSONSchema.JSONSchema);
  const others = {
    TypeBox: (value: unknown) => typebox.Check(value),
    Zod: (value: unknown) => zod.safeParse(value).success,
  };
  return [
    ...timeChecks('The order, formats on', order, badOrder.lines, 1, others),
    ...timeChecks('The 20-way tagged union', union, ['{"kind":"event3"}', '{"kind":"other"}'], 0.25, {}),
    ...timeIssues(),
  ];
}

function timeChecks(
  work: string,
  { schema, lines }: typeof union | typeof order,
  bad: string[],
  target: number,
  others: Record<string, Is>,
): Row[] {
  const checks = { ...byEngine((name) => engines[name](structuredClone(schema), true)), ...others };
  const entrants: Record<string, [Work, unknown[]]> = {};
  for (const [name, is] of Object.entries(checks)) {
    if (!parsed(lines).every((value) => is(value)) || parsed(bad).some((value) => is(value)))
      throw new Error(`${name} gets ${work} wrong.`);
    entrants[name] = [is, parsed(lines)];
  }
  const { Routepact: ours, ...peers } = race<string>({ ...entrants, 'JSON.parse': [JSON.parse, lines] }, THOROUGH);
  return Object.entries(peers).map(([peer, theirs]) => ({
    work,
    peer,
    ours,
    theirs,
    unit: 'ns',
    target: peer === 'ata-validator' ? target : undefined,
  }));
}

function timeIssues(): Row[] {
  const { schema, lines } = badOrder;
  const { validate } = compile<unknown>(schema);
  const ajv = ajvFor(schema, true, { allErrors: true }).compile(schema);
  const issuesOf = (value: unknown) => {
    const result = validate(value);
    return result.valid ? [] : result.issues;
  };
  const errorsOf = (value: unknown) => (ajv(value) ? [] : (ajv.errors ?? []));
  if (parsed(lines).some((value) => issuesOf(value).length !== errorsOf(value).length))
    throw new Error('The engines count the faults differently.');
  const { ours, theirs } = race({ ours: [issuesOf, parsed(lines)], theirs: [errorsOf, parsed(lines)] }, THOROUGH);
  return [{ work: 'The spoiled order, every message', peer: 'Ajv, allErrors', ours, theirs, unit: 'ns', target: 1 }];
}
