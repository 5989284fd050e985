import { appendFileSync } from 'node:fs';
import express5 from 'express';
import * as peer from 'express-openapi-validator';
import express4 from 'express4';
import { test } from 'vitest';
import { outcomesOf } from './comparison.js';
import { scenarios } from './scenarios/index.js';
export const brief = (o) => {
  let b = o.body;
  if (b?.message && b.name) {
    const e = (b.errors ?? [])
      .map(
        (x) =>
          `${x.path}|${b.message.endsWith(x.message) ? '' : x.message}|${(x.errorCode ?? '').replace('.openapi.validation', '')}`,
      )
      .join('; ');
    return `${o.status} ${b.kind ? '' : '!' + b.name + ' '}${b.message} @${b.path} [${e}] ${b.headers ? JSON.stringify(b.headers) : ''}`;
  }
  if (b?.openapi) {
    b = { ...b };
    if (!b.params && !Object.keys(b.openapi.pathParams ?? { a: 1 }).length) delete b.openapi;
    for (const k in b) if (JSON.stringify(b[k]) === '{}' && k != 'body') delete b[k];
  }
  return `${o.status} ${JSON.stringify(b)?.replaceAll('"', '').slice(0, 260)}`;
};
export const label = (e) =>
  `${e.method ?? ''} ${e.url.slice(0, 60)} ${e.headers ? JSON.stringify(e.headers).replaceAll('"', '').replace('content-type:', '').replace('multipart/form-data; boundary=cut', '') : ''} ${'json' in e ? JSON.stringify(e.json).replaceAll('"', '') : (e.text?.replace(/--cut|\r\n|Content-Disposition: form-data; name=|Content-Type: image.png/g, '') ?? '')}${e.reply && !`${e.reply}`.includes('structuredClone') ? `${e.reply}`.replace(/\s+/g, ' ').slice(9, 70) : ''}`;
for (const [group, list] of Object.entries(scenarios))
  for (const s of list)
    test(s.name, async () => {
      const a = await outcomesOf(s, peer, express5),
        b = await outcomesOf(s, peer, express4);
      appendFileSync(
        `/tmp/compat-probe/${group}.txt`,
        `## ${s.name}\n` +
          s.exchanges
            .map(
              (e, i) =>
                `${label(e)} => ${brief(a[i])}${
                  brief(a[i])
                    .replace(/body:\{\},?/, '')
                    .replace(',}', '}') ===
                  brief(b[i])
                    .replace(/body:\{\},?/, '')
                    .replace(',}', '}')
                    ? ''
                    : '\n   E4 ' + brief(b[i])
                }\n`,
            )
            .join(''),
      );
    }, 20000);
