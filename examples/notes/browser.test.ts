import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { chromiumPath, openPage } from '../../test/support/browser.js';
import { listen } from '../../test/support/frameworks.js';
import { createApp } from './app.js';

const SCRIPT = `
import { createClient } from '@routepact/core/client';
import { contracts } from './contracts.js';

globalThis.run = async () => {
  const api = createClient(contracts, { headers: { authorization: 'Bearer ada-token' } });
  const changes = await api.watch();
  const added = await api.addNote({ body: { text: 'Ünïcode\\n<b>', due: new Date(0) } });
  const { value: event } = await changes.body[Symbol.asyncIterator]().next();
  const params = { id: added.body.id };
  const answers = [
    added,
    await api.changeNote({ params, patch: [{ op: 'replace', path: '/due', value: new Date(1000) }] }),
    await api.setPhoto({ params, body: { photo: new File([new Uint8Array(70_000)], 'a.png') } }),
    await api.changeNote({ params: { id: 2 }, mergePatch: {} }),
    await api.changeNote({ params, patch: { id: 2 } }),
    await createClient(contracts).addNote({ body: {} }),
  ];
  return { event, answers: answers.map(({ status, body }) => [status, body?.errors?.[0].code ?? body]) };
};`;

test.skipIf(!chromiumPath)('the client calls the notes API from Chromium', async () => {
  const stdin = { contents: SCRIPT, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
  const { origin } = await listen(createApp().get('/', (_req, res) => res.send('<!doctype html><title>Notes</title>')));
  const page = await openPage();
  await page.goto(origin);
  await page.addScriptTag({ content: outputFiles[0].text });

  const note = { id: 1, author: 'Ada', text: 'Ünïcode\n<b>', due: '1970-01-01T00:00:00.000Z' };
  expect(await page.evaluate('run()')).toEqual({
    event: { event: 'saved', data: note },
    answers: [
      [201, note],
      [200, { ...note, due: '1970-01-01T00:00:01.000Z' }],
      [200, { bytes: 70_000 }],
      [404, undefined],
      [400, 'readOnly'],
      [401, 'credentials'],
    ],
  });
});
