import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import type { Contract } from '../../contract/contract.js';
import type { HttpOptions } from '../../http/options/options.js';
import { requestWording } from '../../http/problems/messages.js';
import type { FrameworkAdapter } from '../../http/request/framework-adapter.js';
import type { PathMatch } from '../../http/request/parameters/check.js';
import { RequestCheck, type RequestResult } from '../../http/request/request-check.js';
import type { Token } from '../../json/pointer.js';
import type { JsonObject } from '../../json/value.js';
import type { ProblemError } from '../../problem/request-problem.js';
import type { Wording } from '../../schema/messages/wording.js';
import {
  type FixedHeaders,
  headersOf,
  type RequestValues,
  type RequestWriter,
  Unsendable,
  type Wire,
} from './wire/request-writer.js';

/** A request and the issues that its contract finds in it. With no `wire` it can't be sent, and `issues` say why. */
export interface Classification {
  request: RequestValues;
  wire: Wire | undefined;
  issues: ProblemError[];
  /** A refinement or keyword of the user's threw on it. So will the app, if it runs the same schema. */
  threw?: boolean;
  /** The place, from the request's parts, whose value this request is there to test. */
  varied?: Token[];
}

/** A valid request, or a near miss with its one issue. */
export interface TestCase extends Classification {
  wire: Wire;
}

interface Incoming {
  request: IncomingMessage;
  parsed: JsonObject;
}

const ADAPTER: FrameworkAdapter<Incoming> = {
  request: ({ request }) => request,
  response: () => ({}) as ServerResponse,
  path: () => '',
  mount: () => '',
  params: () => ({}),
  parsed: ({ parsed }) => parsed,
  markRead() {},
  setQuery() {},
};

/** An app may have other limits than probe was told of, or a body parser that hides these issues from the middleware. */
const UNCERTAIN = new Set(['size', 'depth', 'unsafeInteger', 'forbiddenKey', 'encoding']);

export function isTestCase(result: Classification): result is TestCase {
  const { wire, issues } = result;
  return wire !== undefined && issues.length <= 1 && !UNCERTAIN.has(issues[0]?.code);
}

export function isValid(result: Classification): boolean {
  return result.issues.length === 0 && !result.threw;
}

export function hasSameIssue({ issues: [a] }: Classification, { issues: [b] }: Classification): boolean {
  return a?.in === b?.in && a?.code === b?.code && a?.pointer === b?.pointer;
}

export function describeIssue({
  in: part,
  pointer,
  message,
}: Omit<ProblemError, 'in' | 'code'> & { in: string }): string {
  return [part, pointer, message].filter(Boolean).join(' ');
}

/** Puts the very bytes of a request through the middleware's own readers and checkers, with no server. */
export class RequestOracle {
  readonly #check: RequestCheck<Incoming>;
  readonly #wording: Wording;
  readonly #writer: RequestWriter;
  readonly #fixed: FixedHeaders;
  readonly #match: (wire: Wire) => PathMatch | undefined;

  /** `match` gives nothing for a request that would reach another operation. */
  constructor(
    contract: Contract,
    options: HttpOptions<unknown>,
    writer: RequestWriter,
    fixed: FixedHeaders,
    match: (wire: Wire) => PathMatch | undefined,
  ) {
    this.#check = new RequestCheck(contract, { ...options, uploads: undefined, streamBody: false }, ADAPTER);
    this.#wording = requestWording(options);
    this.#writer = writer;
    this.#fixed = fixed;
    this.#match = match;
  }

  async classify(request: RequestValues): Promise<Classification> {
    const wire = this.#writer.write(request);
    if (wire instanceof Unsendable) return unsendable(request, wire);
    const match = this.#match(wire);
    if (!match) return unsendable(request, new Unsendable('params', 'the path leads to another operation, or to none'));
    const incoming = { request: this.#messageOf(wire), parsed: {} };
    const result = await new Promise<RequestResult>((resolve) => this.#check.run(incoming, match, resolve));
    if (result instanceof Error) return { request, wire, issues: [], threw: true };
    const issues = (result ?? []).flatMap(([part, rejection]) =>
      rejection.issues.map((issue) => ({ ...issue, in: part, message: this.#wording(issue, undefined) })),
    );
    return { request, wire, issues };
  }

  #messageOf(wire: Wire): IncomingMessage {
    const headers = headersOf(wire, this.#fixed);
    const stream = Readable.from(wire.body ? [Buffer.from(wire.body)] : [], { objectMode: false });
    const head = {
      method: wire.method,
      url: wire.url,
      httpVersionMajor: 1,
      headers,
      rawHeaders: Object.entries(headers).flat(),
    };
    return Object.assign(stream, head) as unknown as IncomingMessage;
  }
}

function unsendable(request: RequestValues, { part, reason }: Unsendable): Classification {
  return { request, wire: undefined, issues: [{ in: part, pointer: '', code: 'unsendable', message: `(${reason})` }] };
}
