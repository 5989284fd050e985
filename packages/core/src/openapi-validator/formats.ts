// The options on formats and their values, as options of the compiler.
import { findFormat, formatNames } from '../schema/formats/formats.js';
import type { CheckerOptions, Codec } from '../schema/options.js';
import type { FormatDefinition, SerDes, ValidatorOptions } from './options.js';
import { serdes } from './serdes.js';

type Test = (value: never) => boolean;

const passesAny = (...names: string[]): Test => {
  const tests = names.map((name) => findFormat(name, '2020-12')?.test as Test);
  return (text) => tests.some((test) => test(text));
};

/** Formats that Ajv's users have, under the names that they know. */
const OTHER_NAMES = {
  'iso-date-time': passesAny('date-time', 'date-time-local'),
  'iso-time': passesAny('time', 'time-local'),
};

/** Stands for a value that `serialize` has thrown on. It fails the type of every format that is written as text. */
const UNSERIALISABLE = 0;

export class Formats {
  /** What the last `deserialize` to fail has thrown. A check is synchronous, so that is the one of its issue. */
  lastFailure: unknown;
  readonly serDes: ReadonlyMap<string, SerDes>;
  readonly #options: CheckerOptions;
  readonly #codecs = { request: {} as Record<string, Codec>, response: {} as Record<string, Codec> };

  constructor({ formats = {}, validateFormats, serDes = [], ajvFormats }: Omit<ValidatorOptions<never>, 'apiSpec'>) {
    const all = new Map<string, SerDes>();
    for (const one of [...serdes.defaultSerDes, ...serDes]) all.set(one.format, this.#joined(all.get(one.format), one));
    this.serDes = all;
    for (const one of all.values()) this.#addCodecs(one);
    const definitions = Array.isArray(formats)
      ? formats.map((format) => [format.name, format] as const)
      : Object.entries(formats);
    // The format of a codec is asserted whatever the option says.
    const unchecked = Object.fromEntries([...all.keys()].map((name) => [name, () => true]));
    this.#options =
      validateFormats === false
        ? { formats: 'annotate', customFormats: unchecked }
        : {
            customFormats: { ...OTHER_NAMES, ...unlistedIn(ajvFormats), ...testsFor('string', definitions) } as never,
            numberFormats: testsFor('number', definitions) as never,
          };
  }

  optionsFor(direction: 'request' | 'response'): CheckerOptions {
    return { ...this.#options, codecs: this.#codecs[direction] };
  }

  #joined(earlier: SerDes | undefined, later: SerDes): SerDes {
    return {
      format: later.format,
      serialize: later.serialize?.bind(later) ?? earlier?.serialize,
      deserialize: later.deserialize?.bind(later) ?? earlier?.deserialize,
    };
  }

  #addCodecs({ format, serialize, deserialize }: SerDes): void {
    const decode = (text: unknown) => {
      try {
        return deserialize?.(text as string);
      } catch (error) {
        this.lastFailure = error;
        throw error;
      }
    };
    const encode = (value: unknown) => {
      try {
        return serialize?.(value);
      } catch {
        return UNSERIALISABLE;
      }
    };
    if (deserialize) this.#codecs.request[format] = { decode, encode };
    if (serialize) this.#codecs.response[format] = { decode, encode };
  }
}

/** Where the option lists the formats to check, the others let anything pass. */
function unlistedIn(option: ValidatorOptions['ajvFormats']): Record<string, Test> {
  const listed = Array.isArray(option) ? option : option?.formats;
  const unlisted = listed ? [...formatNames('2020-12')].filter((name) => !listed.includes(name)) : [];
  return Object.fromEntries(unlisted.map((name) => [name, () => true]));
}

function testsFor(type: 'string' | 'number', definitions: (readonly [string, FormatDefinition])[]) {
  const tests = definitions.flatMap(([name, given]): [string, unknown][] => {
    const isLong = typeof given === 'object' && 'validate' in given;
    if (((isLong && given.type) || 'string') !== type) return [];
    const test = isLong ? given.validate : given;
    if (typeof test === 'function') return [[name, (value: unknown) => Boolean(test(value))]];
    return [[name, test === true ? () => true : new RegExp(test)]];
  });
  return Object.fromEntries(tests) as Record<string, Test>;
}
