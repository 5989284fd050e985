import {
  type AttachedGuard,
  BigintPlaceholders,
  type HeaderValues,
  holdsBigint,
  type JsonBody,
  type ResponseGuard,
  ResponseInterceptor,
  type ResponseSnapshot,
  writeHandlerOf,
} from '@routepact/core/internal';
import type { Request, Response } from 'express';
import { isDefaultJson, isDefaultSend, type Sender } from './default-methods.js';

/** A call of `send` that is under way. */
interface SendCall {
  /** `undefined` where something else may change it before it is written. */
  body: string | Uint8Array | undefined;
  json: JsonBody | undefined;
  status: number;
  contentType: unknown;
  /** The handler set no ETag, so any that the response has was made by Express. */
  hasAutomaticEtag: boolean;
}

/** Has `guard` check the response, for as long as `applies` says. */
export function guardResponse(
  req: Request,
  res: Response,
  guard: ResponseGuard<Request>,
  applies?: AttachedGuard<Request>['applies'],
): void {
  const sampled = guard.samples();
  if (!sampled && !guard.strips && !guard.encodes) return;
  const interceptor = interceptorOf(res) ?? new ExpressInterceptor(req, res);
  interceptor.add({ guard, sampled, applies });
  if (guard.encodes) interceptor.wrapJsonp();
}

function interceptorOf(res: Response): ExpressInterceptor {
  return writeHandlerOf(res) as ExpressInterceptor;
}

/** Also wraps `send`, which drops the body for HEAD and a fresh ETag, and `json`, which has the value behind the text. */
class ExpressInterceptor extends ResponseInterceptor<Request> {
  /** Where earlier middleware has wrapped them. Otherwise they are looked up on each call: a sub-app has its own. */
  readonly ownJson: Sender | undefined;
  readonly ownSend: Sender | undefined;
  json: JsonBody | undefined;
  sent: SendCall | undefined;
  placeholders: BigintPlaceholders | undefined;
  #wrapsJsonp = false;

  constructor(req: Request, res: Response) {
    super(req, res);
    this.ownJson = ownMethod(res, 'json');
    this.ownSend = ownMethod(res, 'send');
    res.json = json;
    res.send = send;
  }

  wrapJsonp(): void {
    if (this.#wrapsJsonp) return;
    this.#wrapsJsonp = true;
    const res = this.response as Response;
    const inner = res.jsonp as Sender;
    res.jsonp = (...args: unknown[]) => inner.apply(res, this.encodedArguments(args));
  }

  /** For a method that writes the JSON itself, as it must under `json spaces` and the like. */
  encodedArguments(args: unknown[]): unknown[] {
    const encode = args.length === 1 ? this.bodyEncoder('application/json') : undefined;
    if (!encode) return args;
    const wire = encode(args[0]);
    if (!holdsBigint(wire)) return [wire];
    this.placeholders ??= new BigintPlaceholders();
    return [this.placeholders.insert(wire)];
  }

  protected watchHeaders(values: HeaderValues): void {
    values.watch(this.response, 'set');
    values.watch(this.response, 'header');
  }

  protected fillSnapshot(snapshot: ResponseSnapshot, ending: boolean): void {
    const { sent } = this;
    if (!ending || sent?.body === undefined) return;
    snapshot.body = sent.body;
    snapshot.json = sent.json;
    if (snapshot.status !== 304 || sent.status === 304) return;
    snapshot.status = sent.status;
    snapshot.contentType =
      sent.contentType?.toString() ?? (typeof sent.body === 'string' ? 'text/html' : 'application/octet-stream');
  }

  /** The ETag of the whole body would be a hash of its secrets, and would change when nothing visible has. */
  protected override updateEtag(body: Buffer): void {
    const res = this.response as Response;
    if (!this.sent?.hasAutomaticEtag || !res.hasHeader('etag')) return;
    res.setHeader('ETag', res.app.get('etag fn')(body));
    if (this.incoming.fresh) {
      res.statusCode = 304;
      for (const name of ['content-type', 'content-length', 'transfer-encoding']) res.removeHeader(name);
    } else if (res.statusCode === 304 && this.sent.status !== 304) {
      // Express went by the tag of the whole body: a 304 would confirm a guess, or keep a copy from before stripping.
      res.statusCode = this.sent.status;
      res.setHeader('Content-Type', withUtf8(`${this.sent.contentType ?? 'application/json'}`));
      res.setHeader('Content-Length', body.length);
    }
  }
}

function ownMethod(res: Response, name: 'json' | 'send'): Sender | undefined {
  return res[name] === Object.getPrototypeOf(res)[name] ? undefined : (res[name] as Sender);
}

function withUtf8(type: string): string {
  return `${type.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8`;
}

/** Replaces `res.json`, unless the app has changed how JSON is written or sent. */
function json(this: Response, ...args: unknown[]): Response {
  const interceptor = interceptorOf(this);
  const inner: Sender = interceptor.ownJson ?? Object.getPrototypeOf(this).json;
  const sendsUnchanged = this.send === send && isDefaultSend(interceptor.ownSend ?? Object.getPrototypeOf(this).send);
  const isDirect = args.length === 1 && sendsUnchanged && isDefaultJson(inner) && hasUsualJson(this.app);
  const body = isDirect
    ? interceptor.prepareJson(args[0], 'application/json', interceptor.bodyEncoder('application/json'))
    : undefined;
  if (!body) return inner.apply(this, interceptor.encodedArguments(args));
  if (!this.get('Content-Type')) this.set('Content-Type', 'application/json');
  interceptor.json = body;
  try {
    return this.send(body.text);
  } finally {
    interceptor.json = undefined;
  }
}

function hasUsualJson(app: Response['app']): boolean {
  return !app.get('json replacer') && !app.get('json spaces') && !app.get('json escape');
}

function send(this: Response, ...args: unknown[]): Response {
  const interceptor = interceptorOf(this);
  const inner: Sender = interceptor.ownSend ?? Object.getPrototypeOf(this).send;
  if (interceptor.placeholders && typeof args[0] === 'string') args[0] = interceptor.placeholders.resolve(args[0]);
  const [body] = args;
  const isFinal = args.length === 1 && (typeof body === 'string' || body instanceof Uint8Array) && isDefaultSend(inner);
  if (!this.headersSent) {
    interceptor.sent = {
      body: isFinal ? body : undefined,
      json: interceptor.json,
      status: this.statusCode,
      contentType: this.getHeader('content-type'),
      hasAutomaticEtag: !this.hasHeader('etag'),
    };
  }
  try {
    return inner.apply(this, args);
  } finally {
    if (interceptor.sent) interceptor.sent.body = undefined;
  }
}
