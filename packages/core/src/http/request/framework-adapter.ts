import type { IncomingMessage, ServerResponse } from 'node:http';
import type { JsonObject } from '../../json/value.js';

export type PathParams = Record<string, string | string[] | undefined>;

/** What `req.valid` holds, before a contract gives it a type. */
export interface ValidParts {
  params?: unknown;
  query?: unknown;
  headers?: unknown;
  cookies?: unknown;
  body?: unknown;
  patch?: unknown;
  rawBody?: Buffer;
}

/** Where a framework keeps things. An adapter is one of these, and a way to go on or to answer. */
export interface FrameworkAdapter<Incoming> {
  request(incoming: Incoming): IncomingMessage;
  response(incoming: Incoming): ServerResponse;
  /** What the framework routes by at this point, still percent-encoded. */
  path(incoming: Incoming): string;
  /** What it has cut off before that path; empty at the root of the app. */
  mount(incoming: Incoming): string;
  /** True where the framework has misread the target, so that nobody can tell which route it will reach. */
  isMisparsed?(incoming: Incoming): boolean;
  /** As the framework's router decoded them. */
  params(incoming: Incoming): PathParams;
  /** Where body parsers leave their `body`, `rawBody`, `file` and `files`. */
  parsed(incoming: Incoming): JsonObject;
  /** Keeps later body parsers away from a stream that has been read. */
  markRead(incoming: Incoming): void;
  setQuery(incoming: Incoming, query: unknown): void;
}

/** Both `req` and `ctx` carry the checked values. */
export interface HasValid {
  valid?: ValidParts;
}
