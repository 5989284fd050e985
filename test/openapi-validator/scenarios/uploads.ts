import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import multer from 'multer';
import { onTestFinished } from 'vitest';
import {
  boolean,
  documentOf,
  type Exchange,
  integer,
  json,
  list,
  object,
  post,
  ref,
  type Scenario,
  string,
  takes,
} from '../comparison.js';

const file = { ...string, format: 'binary' };
const form = (schema: object) => takes({ 'multipart/form-data': { schema } });
const apiSpec = () =>
  documentOf(
    {
      '/scan': form(ref('Scan')),
      '/many': form(object({ pages: list(file, { maxItems: 2 }) }, { additionalProperties: false })),
      '/fields': form(
        object({
          n: integer,
          b: boolean,
          l: list(string),
          o: object({ a: integer }),
          os: list(object({ a: integer })),
        }),
      ),
      '/either': takes({ 'multipart/form-data': { schema: ref('Scan') }, ...json(object({ a: integer })) }),
      '/json': post(object({})),
    },
    { components: { schemas: { Scan: object({ title: string, page: file }, { required: ['title', 'page'] }) } } },
  );

/** A part is written `name=text`, or `name@filename=content`. */
function upload(url: string, ...parts: string[]): Exchange {
  const written = parts.map((part) => {
    const [, name, filename, content] = /^([^@=]*)(?:@([^=]*))?=(.*)$/.exec(part) as string[];
    const more = filename === undefined ? '' : `; filename="${filename}"\r\nContent-Type: image/png`;
    return `--cut\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${content}\r\n`;
  });
  return {
    url,
    text: `${written.join('')}--cut--\r\n`,
    headers: { 'content-type': 'multipart/form-data; boundary=cut' },
  };
}

function folder(): string {
  const path = mkdtempSync(join(tmpdir(), 'scans-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  return path;
}

const scan = upload('/scan', 'title=abc', 'page@a.png=12345');
const stored: Exchange = {
  ...scan,
  reply(res, { files: [{ path, destination, filename, ...rest }] }) {
    res.json({
      ...rest,
      content: readFileSync(path, 'utf8'),
      isInside: dirname(path) === destination,
      length: filename.length,
    });
  },
};
const fields = [
  ['n=1'],
  ['b=true'],
  ['l=a'],
  ['l=a', 'l=b'],
  ['l[]=a'],
  ['l[1]=b', 'l[0]=a'],
  ['o[a]=1'],
  ['o={"a":1}'],
  ['o={"a":"x"}'],
  ['o={'],
  ['os=[{"a":1}]'],
  ['l=["a"]'],
  ['n=x'],
  [],
].map((parts) => upload('/fields', ...parts));
const uploading = (name: string, fileUploader: () => unknown, ...exchanges: Exchange[]): Scenario => ({
  name,
  options: () => ({ apiSpec: apiSpec(), fileUploader: fileUploader() }),
  exchanges,
});

export const uploads: Scenario[] = [
  uploading(
    'uploads',
    () => undefined,
    scan,
    ...fields,
    upload('/scan', 'title=a'),
    upload('/scan', 'page@a=1'),
    upload('/scan', 'title=a', 'page=text'),
    upload('/scan', 'title=é', 'page@dir/é.png=', 'other@b=1'),
    upload('/scan', 'title=a', 'page@='),
    upload('/scan', 'title@a=a', 'page@a=1'),
    upload('/scan', 'title=a', 'page@a=1', 'page@b=2'),
    upload('/many', 'pages@a=1'),
    upload('/many', 'pages@a=1', 'pages@b=2'),
    upload('/many', 'pages@a=1', 'pages@b=2', 'pages@c=3'),
    upload('/many', 'other@a=1'),
    upload('/json', 'a=1'),
    { ...scan, url: '/either' },
    { url: '/either', json: { a: 1 } },
    { url: '/scan', json: {} },
    { url: '/scan', method: 'POST' },
    { ...scan, headers: { 'content-type': 'multipart/form-data' } },
    { ...scan, text: scan.text?.slice(0, -12) },
    { ...scan, text: '' },
  ),
  {
    name: 'fields under coerceTypes',
    options: () => ({ apiSpec: apiSpec(), validateRequests: { coerceTypes: true } }),
    exchanges: fields,
  },
  uploading('fileUploader: false', () => false, scan, fields[0]),
  uploading('dest', () => ({ dest: join(folder(), 'new') }), stored),
  uploading(
    'diskStorage',
    () => ({
      storage: multer.diskStorage({
        destination: folder(),
        filename: (req, { originalname }, done) => done(null, req.body.title + originalname),
      }),
    }),
    stored,
  ),
  uploading(
    'memoryStorage',
    () => ({ storage: multer.memoryStorage(), preservePath: true }),
    upload('/scan', 'title=a', 'page@dir/a.png=1'),
  ),
  uploading(
    'a filter that skips',
    () => ({ fileFilter: (_req, { originalname }, done) => done(null, originalname === 'b') }),
    scan,
    upload('/many', 'pages@a=1', 'pages@b=2'),
  ),
  uploading('a filter that fails', () => ({ fileFilter: (_req, _file, done) => done(new Error('No pictures')) }), scan),
  uploading(
    'a filter with a status',
    () => ({ fileFilter: (_req, _file, done) => done(Object.assign(new Error('No pictures'), { status: 415 })) }),
    scan,
  ),
  ...[
    { fileSize: 4 },
    { fileSize: 5 },
    { fileSize: 6 },
    { files: 0 },
    { files: 1 },
    { fields: 0 },
    { parts: 1 },
    { parts: 2 },
    { parts: 3 },
    { fieldSize: 2 },
    { fieldNameSize: 4 },
  ].map((limits) => uploading(`limits of ${JSON.stringify(limits)}`, () => ({ limits }), scan)),
  {
    name: "the app's own multer first",
    options: () => ({ apiSpec: apiSpec(), fileUploader: false }),
    mount: (app, { validator, report }) => app.use(multer().any(), validator, report),
    exchanges: [scan, upload('/scan', 'title=a')],
  },
];
