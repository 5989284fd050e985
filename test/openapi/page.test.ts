import mount from 'koa-mount';
import { describe, expect, test } from 'vitest';
import { createExpressApp } from '../../examples/express-app.js';
import { createKoaApp } from '../../examples/koa-app.js';
import { chromiumPath, openPage } from '../support/browser.js';
import { listen, routings } from '../support/frameworks.js';
import { bodyCheckOf, expectSound, json, openApi, saved, taking } from './documents.js';

const document = taking({});

describe.each(routings)('$name', (framework) => {
  const { docs } = framework.adapter;
  const isKoa = framework.kind === 'koa';
  const mountings = {
    'a route': (app, page) => app.on('GET', '/a/docs', page),
    'a mount': (app, page) => (isKoa ? app.use(mount('/a/docs', page)) : app.use('/a/docs', page)),
    'a nested router': (app, page) =>
      isKoa
        ? app.use(new framework.Router({ prefix: '/a' }).get('/docs', page).routes())
        : app.use('/a', framework.library.Router().use('/docs', page)),
  };
  const serve = (source, how = mountings['a mount']) => framework.serve((app) => how(app, docs(source)));

  test.each(Object.entries(mountings))('on %s, the page and all its files come from the app', async (_name, how) => {
    const { origin, send } = await serve(document, how);
    for (const url of [`${origin}/a/docs`, `${origin}/a/docs/`]) {
      const links = [...(await (await fetch(url)).text()).matchAll(/(?:src|href)="([^"]+)"/g)].map(
        ([, link]) => new URL(link, url),
      );
      expect(links.map((link) => link.origin)).toEqual(Array(4).fill(origin));
      const types = await Promise.all(
        links.map(async (link) => (await fetch(link, { method: 'HEAD' })).headers.get('content-type').split(';')[0]),
      );
      expect(types).toEqual(['image/png', 'text/css', 'text/javascript', 'text/javascript']);
    }
    expect((await send({ url: '/a/docs?file=openapi.json' })).json).toEqual(document);
  });

  test('a title that is no text leaves the page its usual one', async () => {
    const { origin } = await serve({ ...document, info: { title: { toString: 1 } } });
    expect(await (await fetch(`${origin}/a/docs`)).text()).toContain('<title>API</title>');
  });

  test('nothing else is served, and an unchanged file is not sent again', async () => {
    const { send } = await serve(document);
    for (const url of ['/a/docs/x', '/a/docs?file=package.json', '/a/docs?file=../swagger-ui-dist/index.js'])
      expect((await send({ url })).status).toBe(404);
    expect((await send({ url: '/a/docs', method: 'POST' })).status).toBe(404);
    const { etag } = (await send({ url: '/a/docs' })).headers;
    expect(await send({ url: '/a/docs', headers: { 'if-none-match': etag } })).toMatchObject({ status: 304, text: '' });
  });

  test('a document in several files is served as one, and a function is called late', async () => {
    const path = saved({
      'a.yaml': `openapi: 3.0\ninfo: { version: 1.10 }\npaths: { /r: { post: { requestBody: ${JSON.stringify(json({ $ref: 'b.yaml#/B' }))} } } }`,
      'b.yaml': "B: { type: array, items: { $ref: '#/B' } }",
    });
    const { send } = await serve(() => path);
    const served = (await send({ url: '/a/docs?file=openapi.json' })).json;
    expect(served).toMatchObject({ openapi: '3.0.0', info: { version: '1.10' } });
    expect([[[[]]], [[1]]].map(bodyCheckOf(served))).toEqual([true, false]);
    expect(() => docs({ 'GET /a': {} })).toThrow(/takes an OpenAPI document/);
  });
});

const examples = [
  ['Express', createExpressApp],
  ['Koa', () => createKoaApp().callback()],
];

test.each(examples)('the example on %s serves its document', async (_name, create) => {
  const served = (await (await listen(create())).send({ url: '/openapi.json' })).json;
  expect(Object.keys(served.paths)).toEqual(['/people', '/people/{id}']);
  await expectSound(served);
});

describe.skipIf(!chromiumPath)('in Chromium', () => {
  test.each(examples)(
    'the example on %s shows the 400 of a bad request, and asks no other host',
    async (name, create) => {
      const { origin } = await listen(create());
      const page = await openPage({ width: 1000, height: 900 });
      const [origins, errors] = [new Set(), []];
      page.on('request', (request) => origins.add(new URL(request.url()).origin));
      page.on('console', (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(`${origin}/docs`);
      await page.getByText('Add a person').click();
      await page.getByRole('button', { name: 'Try it out' }).click();
      await page.locator('textarea').fill('{ "name": "Ada", "email": "ada", "age": -1 }');
      await page.getByRole('button', { name: 'Execute' }).click();
      const response = page.locator('.live-responses-table tbody');
      expect(await response.locator('.response-col_status').innerText()).toMatch(/^400/);
      expect(await response.innerText()).toContain('"pointer": "/email"');
      expect({ origins: [...origins], errors }).toEqual({ origins: [origin], errors: [] });
      // This is how docs/images/docs-page.png is made.
      if (process.env.ROUTEPACT_SCREENSHOT && name === 'Express') {
        await page.addStyleTag({ content: '.swagger-ui textarea { min-height: 3em !important; height: 3em }' });
        const { y, height } = await response.evaluate((element) => ({
          y: element.getBoundingClientRect().top + scrollY,
          height: element.offsetHeight,
        }));
        await page.screenshot({
          path: process.env.ROUTEPACT_SCREENSHOT,
          fullPage: true,
          clip: { x: 0, y: 0, width: 1000, height: y + height },
        });
      }
    },
  );

  test.each(['3.0.3', '3.1.0'])('text from a document in OpenAPI %s stays text', async (openapi) => {
    const text = '</title></script><img id="in" src="x" onerror="window.ran = 1"><b id="in">$&';
    const operation = {
      summary: text,
      description: text,
      parameters: [{ name: text, in: 'query', description: text }],
      requestBody: { description: text, ...json({ description: text }) },
      responses: { 200: { description: text } },
    };
    const hostile = openApi(
      { '/r': { post: operation } },
      { openapi, info: { title: text, version: text, description: `${text} and \`<code>\`` } },
    );
    const [framework] = routings;
    const { origin } = await framework.serve((app) => app.use(framework.adapter.docs(hostile)));
    const page = await openPage();
    await page.goto(origin);
    await page.locator('.opblock-summary-method').click();
    await page.getByRole('tab', { name: 'Schema' }).first().click();
    expect(await page.title()).toBe(text);
    expect(await page.locator('.info .description, .info__description').first().innerText()).toMatch(
      /<img id=.in.*and <code>/,
    );
    expect([await page.locator('#in, img[src=x]').count(), await page.evaluate(() => window.ran)]).toEqual([
      0,
      undefined,
    ]);
  });
});
