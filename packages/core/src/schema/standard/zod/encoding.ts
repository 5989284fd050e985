import { jsonInteger } from '../../../json/bigints.js';
import { getOrCreate } from '../../../json/get-or-create.js';
import type { Token } from '../../../json/pointer.js';
import { isContainer, isPlainObject, mapChildren } from '../../../json/value.js';
import { type FormOf, toJsonOnce } from '../../transform/codecs/encoding.js';
import { AppType, appTypeOf, appTypesIn, isCodec, needsConversion } from './app-types.js';
import { applicableSchemas, childSchemas, taggedOptions } from './applicable.js';
import type { ZodSchema } from './internals.js';
import type { WireSchemas } from './wire-schemas.js';

/**
 * One walk that turns what a Zod schema gives into what it takes. Zod's own `encode` won't do for the whole: it throws
 * on any transform, drops properties, and refuses a value that is already as it is sent.
 */
export class ZodEncoding {
  /** The codecs under which a value was found that is already as it is sent. */
  readonly unencoded = new Set<ZodSchema>();
  /** Parts without a codec are left alone, unless an option is tried on them or the app has its own way with bigints. */
  #visitsAll = 'toJSON' in BigInt.prototype;
  #isTrial = false;
  /** Without these, a recursive union would be encoded exponentially often. */
  readonly #choices = new Map<ZodSchema, Map<unknown, readonly ZodSchema[]>>();

  constructor(
    private readonly wire: WireSchemas,
    private readonly formOf: FormOf = toJsonOnce(),
  ) {}

  encode(schemas: readonly ZodSchema[], value: unknown, key: Token = ''): unknown {
    const types = schemas.reduce((bits, schema) => bits | appTypesIn(schema), 0);
    const isSent = !isContainer(value) && typeof value !== 'bigint' && !(types & AppType.codec);
    if (isSent || value === undefined || !(types || this.#visitsAll)) return value;
    const applicable = applicableSchemas(schemas, (union) => this.#optionsOf(union, value), isCodec);
    const codec = applicable.find(isCodec);
    if (codec) {
      const sides = applicable.map((schema) => (schema === codec ? codec._zod.def.in : schema));
      return this.encode(sides, this.#inputOf(codec, value), key);
    }
    if (typeof value === 'bigint' && applicable.length > 0 && applicable.every(takesOnlyDigits))
      return jsonInteger(value);
    const form = this.formOf(value, key);
    if (typeof form === 'bigint') return jsonInteger(form);
    if (!isContainer(form)) return form;
    return mapChildren(form, (child, token) => this.encode(childSchemas(applicable, token), child, token));
  }

  #inputOf(codec: ZodSchema, value: unknown): unknown {
    if (!this.#isAsSent(codec._zod.def.in, value)) {
      const encoded = runBackwards(codec, value);
      if (encoded) return encoded.value;
    }
    if (!this.#isTrial && value !== null) this.unencoded.add(codec);
    return value;
  }

  /** An object schema drops what it does not know, so it also passes objects that are none of its own. */
  #isAsSent(input: ZodSchema, value: unknown): boolean {
    if (typeof value === 'bigint' || (isContainer(value) && !Array.isArray(value) && !isPlainObject(value)))
      return false;
    const parsed = this.wire.parse(input, value)?.value;
    if (!isPlainObject(parsed) || !isPlainObject(value)) return parsed !== undefined;
    return Object.keys(value).every((name) => name in parsed);
  }

  #optionsOf(union: ZodSchema, value: unknown): readonly ZodSchema[] {
    const options = taggedOptions(union, value);
    if (options.length === 1 || !(appTypesIn(union) & AppType.codec)) return options;
    const known = getOrCreate(this.#choices, union, () => new Map());
    return getOrCreate(known, value, () => this.#tryOptions(options, value));
  }

  /** Where no option matches, all apply, so that the check finds the real issue. */
  #tryOptions(options: readonly ZodSchema[], value: unknown): readonly ZodSchema[] {
    const [visitsAll, isTrial] = [this.#visitsAll, this.#isTrial];
    this.#visitsAll = this.#isTrial = true;
    try {
      const asSent = isContainer(value) ? undefined : options.find((option) => this.#isAsSent(option, value));
      const option = asSent ?? options.find((candidate) => this.#matches(candidate, value));
      return option ? [option] : options;
    } finally {
      [this.#visitsAll, this.#isTrial] = [visitsAll, isTrial];
    }
  }

  #matches(option: ZodSchema, value: unknown): boolean {
    try {
      return this.wire.parse(option, this.encode([option], value)) !== undefined;
    } catch {
      // The `encode` of an option that the value was not meant for may well throw.
      return false;
    }
  }
}

/** No text can stand here, so an app's `BigInt.prototype.toJSON` must not apply. */
function takesOnlyDigits(schema: ZodSchema): boolean {
  const { type } = schema._zod.def;
  return (
    ['null', 'undefined', 'number'].includes(type) || (appTypeOf(schema) === AppType.bigint && needsConversion(schema))
  );
}

/** `undefined` where the value is no output of the codec. Checks are left to the check of the encoded value. */
function runBackwards(codec: ZodSchema, value: unknown): { value: unknown } | undefined {
  try {
    const result = codec._zod.run({ value, issues: [] }, { direction: 'backward', skipChecks: true, async: false });
    if (!(result instanceof Promise)) return result.issues.length === 0 ? result : undefined;
    result.catch(() => {});
    return undefined;
  } catch (error) {
    // Zod throws this where one side of the codec has a transform, which runs only one way.
    if ((error as Error | undefined)?.name === 'ZodEncodeError') return undefined;
    throw error;
  }
}
