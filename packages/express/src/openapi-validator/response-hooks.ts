import { errorOf, type HttpError, type ResponsesCheck } from '@routepact/core/internal';
import type { NextFunction, Request, Response } from 'express';
import type { OpenApiValidatorOpts } from './types.js';

type OnError = Exclude<OpenApiValidatorOpts['validateResponses'], boolean | undefined>['onError'];

/** Checks the first JSON body of a response. A violation goes to `onError`, or else to the app's error handlers. */
export function checkResponse(
  req: Request,
  res: Response,
  next: NextFunction,
  check: ResponsesCheck,
  onError: OnError,
): void {
  const { json, end } = res;
  const { path } = req;
  let isChecked = false;

  /** Gives the body to send, or nothing where the error handlers answer instead. */
  function admitted(body: unknown): { body: unknown } | undefined {
    isChecked = true;
    const { statusCode: status } = res;
    try {
      return {
        body: check.run({
          status,
          headers: res.getHeaders(),
          body,
          accept: req.headers.accept,
          path,
          url: req.originalUrl,
        }),
      };
    } catch (violation) {
      try {
        if (!onError) throw violation;
        onError(violation as HttpError, body, req);
        return { body };
      } catch (thrown) {
        for (const name of ['content-length', 'etag']) res.removeHeader(name);
        next(errorOf(thrown));
        return undefined;
      }
    }
  }

  res.json = (...args) => {
    if (isChecked || res.headersSent) return json.apply(res, args);
    const sent = admitted(args[0]);
    return sent ? json.call(res, sent.body) : res;
  };

  // JSON that the app has written itself.
  res.end = ((...args: Parameters<typeof end>) => {
    const written = isChecked || res.headersSent ? undefined : jsonIn(args[0], res);
    const sent = written && admitted(written.body);
    if (written && !sent) return res;
    if (!sent || JSON.stringify(sent.body) === JSON.stringify(written.body)) return end.apply(res, args);
    res.removeHeader('etag');
    return json.call(res, sent.body);
  }) as typeof end;
}

function jsonIn(chunk: unknown, res: Response): { body: unknown } | undefined {
  const isJson = /^[^;]*[/+]json\s*(?:;|$)/i.test(`${res.getHeader('content-type')}`);
  if (!isJson || !(typeof chunk === 'string' || Buffer.isBuffer(chunk))) return undefined;
  try {
    return { body: JSON.parse(`${chunk}`) };
  } catch {
    return undefined;
  }
}
