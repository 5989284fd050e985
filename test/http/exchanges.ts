// Runs one request against one contract or document, on every framework version.
//   contract (mounted on `path`, default /r) or document (for validateOpenApi); options
//   send: { method, url, headers, json | text | bytes }
//   stored: the resource that the handler patches and sends back; reply: { status, type, headers, json | text }
//   expect: status, and errors as "in pointer code", valid (parts of req.valid), result or text (the body sent back)
import { describe, expect, test } from 'vitest';
import { type Framework, frameworks } from '../support/frameworks.js';
import { integer, object, string } from './serving.js';

export const array = (items, more?) => ({ type: 'array', items, ...more });
export const needs = (name: string, schema: object = integer) => object({ [name]: schema }, { required: [name] });
export const ok = (valid) => ({ status: 200, valid });
export const refused = (...errors: string[]) => ({ status: 400, errors });
export const sent = (type: string, text: string) => ({ headers: { 'content-type': type }, text });
export const api = (paths, more?) => ({ openapi: '3.1.0', info: { title: 't', version: '1' }, paths, ...more });
export const getting = (...parameters) => api({ '/r': { get: { parameters } } });
export const posting = (content, more?) => api({ '/r': { post: { requestBody: { required: true, content } } } }, more);
export const inPath = (name: string, more?) => ({ name, in: 'path', required: true, schema: string, ...more });

/** A multipart body. */
export function parts(...list: [name: string, text: string, type?: string, file?: string][]) {
  const written = list.map(([name, text, type, file]) => {
    const disposition = `Content-Disposition: form-data; name="${name}"${file ? `; filename="${file}"` : ''}`;
    return `--b\r\n${disposition}\r\n${type ? `Content-Type: ${type}\r\n` : ''}\r\n${text}\r\n`;
  });
  return sent('multipart/form-data; boundary=b', `${written.join('')}--b--\r\n`);
}

export function replying({ kind }: Framework, { status = 200, type, headers = {}, ...body }) {
  const content = 'json' in body ? body.json : body.text;
  if (kind === 'express') {
    return (_, res) => {
      res.status(status).set(headers);
      if (type) res.setHeader('Content-Type', type);
      res['json' in body ? 'json' : 'send'](content);
    };
  }
  return (ctx) => {
    ctx.body = content;
    ctx.status = status;
    ctx.set({ ...headers, ...(type && { 'Content-Type': type }) });
  };
}

export async function exchange(framework: Framework, given) {
  const { contract, document, options, path = '/r', send, stored, apply, reply } = given;
  const { validate, validateOpenApi, problems } = framework.adapter;
  const settings = { onViolation() {}, ...options };
  let valid: unknown;
  const answering = framework.handler((seen) => {
    valid = seen.valid;
    return {};
  });
  const patching = (...args) => {
    valid = args[0].valid;
    return replying(framework, { json: args[0].valid.patch.apply(stored, apply) })(...args);
  };
  const handler = reply ? replying(framework, reply) : stored ? patching : answering;
  const served = await framework.serve(
    (app) =>
      document
        ? app.use(validateOpenApi(document, settings), handler)
        : app.on('ALL', path, validate(contract, settings), handler),
    { problems: problems() },
  );
  return { ...(await served.send(send)), valid };
}

/** Declares a test for each case and framework version. */
export function testExchanges(cases: Record<string, object>): void {
  describe.each(Object.entries(cases))('%s', (_, given) => {
    test.each(frameworks)('on $name', async (framework) => {
      const { status, errors, valid, result, text, without } = given.expect;
      const answer = await exchange(framework, given);
      expect(answer.status, answer.text).toBe(status);
      if (errors) expect(answer.errors.toSorted()).toEqual(errors.toSorted());
      for (const part of Object.keys(valid ?? {})) expect(answer.valid[part]).toEqual(valid[part]);
      if (result) expect(answer.json).toEqual(result);
      if (text !== undefined) expect(answer.text).toBe(text);
      if (without) expect(answer.text).not.toContain(without);
    });
  });
}
