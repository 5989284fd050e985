import { isUnsafeNumber } from '../../../json/bigints.js';
import { codecs } from '../../transform/codecs/built-in.js';
import { AppType, appTypeOf, needsConversion } from './app-types.js';
import { applicableSchemas, everyOption, startsOpen } from './applicable.js';
import type { Definition, Payload, ZodSchema } from './internals.js';
import { redefined } from './rebuild.js';

/** For a date or a bigint: a schema that also takes its JSON form. */
export function takingJson(schema: ZodSchema): ZodSchema | undefined {
  if (!needsConversion(schema)) return undefined;
  const convert = appTypeOf(schema) === AppType.date ? convertDate : convertBigint;
  const copy = redefined(schema, {});
  copy._zod.run = (payload, context) => (convert(payload, schema) ? schema._zod.run(payload, context) : payload);
  return copy;
}

/** What else changes in the definition of a schema that holds dates or bigints. */
export function wireDefinition(schema: ZodSchema, copy: (part: ZodSchema) => ZodSchema): Partial<Definition> {
  const { def } = schema._zod;
  if (def.type !== 'union' || def.discriminator !== undefined) return {};
  return { options: inWireOrder(def.options).map(copy) };
}

/** An option that takes JSON as it is comes before a date or a bigint, as it does when Zod itself is given that JSON. */
export function inWireOrder(options: readonly ZodSchema[]): ZodSchema[] {
  const converts = (option: ZodSchema) => applicableSchemas([option], everyOption).some(needsConversion);
  return options.toSorted((a, b) => Number(converts(a)) - Number(converts(b)));
}

/** Whether the second schema of a pipe gets what the first has made, and so never JSON. */
export function hasAppOutput(schema: ZodSchema): boolean {
  return schema._zod.def.type === 'pipe' && !startsOpen(schema);
}

function convertDate(payload: Payload): boolean {
  if (typeof payload.value !== 'string') return true;
  try {
    payload.value = codecs.dateTime.decode(payload.value);
    return true;
  } catch {
    return refuse(payload, 'format', { format: 'date-time' });
  }
}

function convertBigint(payload: Payload, { _zod: { values } }: ZodSchema): boolean {
  const { value } = payload;
  if (!Number.isInteger(value) || values?.has(value)) return true;
  if (isUnsafeNumber(value)) return refuse(payload, 'unsafeInteger', {});
  payload.value = BigInt(value as number);
  return true;
}

function refuse(payload: Payload, code: string, params: object): false {
  payload.issues.push({ code: 'custom', message: code, input: payload.value, routepact: { code, params } });
  return false;
}
