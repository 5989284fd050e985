import type { UnsafeIntegers } from '../integers.js';
import type { Answer } from './answer.js';
import type { Input } from './input.js';

/** A header that is `undefined` is not sent. */
type HeaderList = Readonly<Record<string, string | undefined>> | Iterable<readonly [string, string]> | Headers;

export interface ClientOptions {
  /** Where the API is, such as `'https://api.example.com'`. A browser needs none for its page's own origin. */
  baseUrl?: string | URL;
  /** Goes between `baseUrl` and every path. Default: the base path of the contracts' document. */
  basePath?: string;
  /** Sent with every request. A function is called for each one. */
  headers?: HeaderList | (() => HeaderList | Promise<HeaderList>);
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** For an integer past ±(2^53 − 1) in a response. Default: `'reject'`, which throws. */
  unsafeIntegers?: UnsafeIntegers;
  /** The schemas that a `$ref` may lead to, by URI. */
  schemas?: object;
}

/** The options of `fetch` for one call. `method` counts only for a key that starts with `ALL`. */
export interface CallOptions extends Omit<RequestInit, 'body' | 'headers'> {
  headers?: HeaderList;
}

/** A function for each operation of a table, under its key and under its `operationId`. */
export type Client<Table, Options = unknown> = {
  readonly [Key in keyof Table as Key | IdOf<Table[Key]>]: Call<Table[Key], Key, Options>;
};

type IdOf<Contract> = Contract extends { operationId: infer Id extends string }
  ? string extends Id
    ? never
    : Exclude<Id, 'then'>
  : never;

type Call<Contract, Key, Options> =
  Record<never, never> extends Input<Contract, Key, Options>
    ? (input?: Input<Contract, Key, Options>, options?: CallOptions) => Promise<Answer<Contract, Options>>
    : (input: Input<Contract, Key, Options>, options?: CallOptions) => Promise<Answer<Contract, Options>>;
