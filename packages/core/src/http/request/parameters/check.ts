import type { IncomingMessage } from 'node:http';
import type { Contract } from '../../../contract/contract.js';
import { isPlainObject, setProperty } from '../../../json/value.js';
import { type Checker, createChecker } from '../../../schema/checkers/checker.js';
import { isStandardSchema } from '../../../schema/standard/standard-schema.js';
import type { Settings } from '../../options/settings.js';
import { type PartResult, type RequestContext, toPartResult } from '../../problems/part-result.js';
import type { FrameworkAdapter, PathParams } from '../framework-adapter.js';
import { cookieReader, headerReader, pathReader, queryReader, type Reading } from './readers.js';

const NAMES = ['params', 'query', 'headers', 'cookies'] as const;
type Name = (typeof NAMES)[number];

/** The path parameters that a table of routes found, where the framework has not routed yet. */
export interface PathMatch {
  params: PathParams;
  rawPath: string;
}

type Read<Incoming> = (incoming: Incoming, match: PathMatch | undefined) => Reading;

/** The names of a request's API keys, so that a later contract leaves them in the query too. */
const apiKeysByRequest = new WeakMap<object, readonly string[]>();

/** One of the parts of a request that arrive as text. */
export class ParameterCheck<Incoming> {
  readonly name: Name;
  readonly checker: Checker;
  readonly #read: Read<Incoming>;
  readonly #adapter: FrameworkAdapter<Incoming>;
  readonly #keepsUnknown: boolean;
  readonly #credentials: readonly string[];

  /** `queryKeys` names the API keys that the contract's security takes from the query. */
  constructor(
    name: Name,
    contract: Contract,
    settings: Settings,
    adapter: FrameworkAdapter<Incoming>,
    queryKeys: readonly string[],
  ) {
    const options = settings.schemaOptions(name);
    const schema = contract[name] ?? true;
    // A path can't leave a parameter out, and a resource's read-only id is what usually stands there.
    const takesReadOnly = name === 'params' && (options.readOnly !== 'strip' || isStandardSchema(schema));
    const checker = createChecker(schema, takesReadOnly ? { ...options, readOnly: 'allow' } : options);
    this.name = name;
    this.checker = checker;
    this.#keepsUnknown = options.unknownProperties === 'allow' && !checker.isStandardSchema;
    this.#credentials = name === 'query' ? queryKeys.filter((key) => !checker.rootSchemas().declares(key)) : [];
    this.#read = readerOf(name, { ...settings, checker, styles: contract.styles?.[name] }, adapter, this.#credentials);
    this.#adapter = adapter;
  }

  check(incoming: Incoming, match: PathMatch | undefined, call: RequestContext): PartResult | Promise<PartResult> {
    const { value, issues } = this.#read(incoming, match);
    // An API key is no unknown parameter.
    for (const key of this.#credentials) delete value[key];
    return toPartResult(issues, this.checker.run(value, call));
  }

  /** Replaces the framework's query. API keys are no part of the checked value, but later middleware looks for them there. */
  publishQuery(incoming: Incoming & object, query: unknown, isFirst: boolean): void {
    const earlier = isFirst ? undefined : apiKeysByRequest.get(incoming);
    if ((!earlier && this.#credentials.length === 0) || !isPlainObject(query)) {
      this.#adapter.setQuery(incoming, query);
      return;
    }
    const names = [...(earlier ?? []), ...this.#credentials];
    apiKeysByRequest.set(incoming, names);
    const sent = new URLSearchParams(rawQueryOf(this.#adapter.request(incoming)));
    const withKeys = { ...query };
    for (const name of names) {
      const values = Object.hasOwn(query, name) ? [] : sent.getAll(name);
      if (values.length > 0) setProperty(withKeys, name, values.length === 1 ? values[0] : values);
    }
    this.#adapter.setQuery(incoming, withKeys);
  }

  /** After an earlier contract: its checked properties stay, wherever this one has no rule for them. */
  mergeWithEarlier(earlier: unknown, value: unknown): unknown {
    if (!this.#keepsUnknown || !isPlainObject(earlier) || !isPlainObject(value)) return value;
    const applicable = this.checker.resolveBranches(this.checker.rootSchemas(), value);
    if (!applicable.hasUnknownProperties) return value;
    // What the earlier contract stripped from the query stays out.
    const kept = Object.entries(value).filter(([name]) => this.name !== 'query' || applicable.declares(name));
    const both = Object.fromEntries(kept);
    for (const name of Object.keys(earlier)) if (!applicable.declares(name)) setProperty(both, name, earlier[name]);
    return both;
  }
}

export function parameterChecksOf<Incoming>(
  contract: Contract,
  settings: Settings,
  adapter: FrameworkAdapter<Incoming>,
  queryKeys: readonly string[],
): ParameterCheck<Incoming>[] {
  const described = NAMES.filter((name) => contract[name] !== undefined);
  return described.map((name) => new ParameterCheck(name, contract, settings, adapter, queryKeys));
}

function readerOf<Incoming>(
  name: Name,
  settings: Parameters<typeof queryReader>[0],
  adapter: FrameworkAdapter<Incoming>,
  apiKeys: readonly string[],
): Read<Incoming> {
  if (name === 'params') {
    const read = pathReader(settings);
    return (incoming, match) =>
      match
        ? read(match.params, match.rawPath)
        : read(adapter.params(incoming), adapter.mount(incoming) + adapter.path(incoming));
  }
  if (name === 'query') {
    const read = queryReader(settings, apiKeys);
    return (incoming) => read(rawQueryOf(adapter.request(incoming)));
  }
  if (name === 'headers') {
    const read = headerReader(settings);
    return (incoming) => read(adapter.request(incoming));
  }
  const read = cookieReader(settings);
  return (incoming) => read(adapter.request(incoming).headers.cookie);
}

export function rawQueryOf({ url = '' }: IncomingMessage): string {
  const fragment = url.indexOf('#');
  const target = fragment < 0 ? url : url.slice(0, fragment);
  const queryStart = target.indexOf('?');
  return queryStart < 0 ? '' : target.slice(queryStart + 1);
}
