import { anObject, aString, checkOptions, expecting, listOf, mapOf } from '../../http/options/option-check.js';
import type { HttpOptions } from '../../http/options/options.js';
import { nearestName } from '../../json/spelling.js';
import type { ResponseValidatorOptions } from '../response-validator.js';
import { type FixedHeaders, isReservedHeader, isSendableHeader } from './wire/request-writer.js';

/** Beside its own, `probe` takes the options that the app gives its middleware, so that both read a contract alike. */
export interface ProbeOptions extends ResponseValidatorOptions {
  /** The same seed gives the same requests. Default: a new one, which the result holds. */
  seed?: number;
  /** Requests for each operation. Default: 200. */
  runs?: number;
  /** Sent with every request, as for authentication. Failures don't show their values. */
  headers?: Readonly<Record<string, string>>;
  /** Milliseconds that one request may take. Default: 5000. */
  timeout?: number;
  /** More to look for: `'auth'`, credentials that are ignored, and `'deleted'`, a resource that outlives its DELETE. */
  checks?: readonly ('auth' | 'deleted')[];
}

const aSeed = expecting('a whole number', Number.isSafeInteger);
const aCheck = expecting('"auth" or "deleted"', (value) => value === 'auth' || value === 'deleted');
const aPositive = expecting('a whole number from 1 to 2147483647', (value) => {
  return Number.isInteger(value) && (value as number) >= 1 && (value as number) < 2 ** 31;
});

/** Throws a `TypeError` on a mistake. */
export function readOptions(given: ProbeOptions) {
  anObject(given, 'options');
  const {
    seed = Math.floor(Math.random() * 2 ** 31),
    runs = 200,
    headers = {},
    timeout = 5000,
    checks = [],
    context,
    ...rest
  } = given;
  aSeed(seed, 'options.seed');
  aPositive(runs, 'options.runs');
  aPositive(timeout, 'options.timeout');
  listOf(aCheck)(checks, 'options.checks');
  for (const name of Object.keys(rest)) {
    const meant = nearestName(name, ['seed', 'runs', 'headers', 'timeout', 'checks']);
    if (meant) throw new TypeError(`options has an unknown member, ${JSON.stringify(name)}. Did you mean "${meant}"?`);
  }
  checkOptions(rest);
  // As functions, `locale` and `context` take the framework's own request, which only the app has.
  const options = { ...rest, locale: undefined } as HttpOptions<unknown>;
  const fixed = fixedHeaders(headers);
  return { seed, runs, timeout, checks, fixed, options, context: typeof context === 'function' ? undefined : context };
}

function fixedHeaders(headers: FixedHeaders): FixedHeaders {
  mapOf(aString)(headers, 'options.headers');
  const entries = Object.entries(headers).map(([given, value]) => {
    const name = given.toLowerCase();
    const location = `options.headers[${JSON.stringify(given)}]`;
    if (!isSendableHeader(name, value)) throw new TypeError(`${location} must be a header, in printable ASCII.`);
    if (isReservedHeader(name) && name !== 'host') throw new TypeError(`${location} is set by probe itself.`);
    return [name, value.trim()];
  });
  return Object.fromEntries(entries);
}
