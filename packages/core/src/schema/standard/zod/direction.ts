import type { Hidden } from '../../transform/disallowed.js';
import { innerOf, metadataOf, type Payload, type ZodSchema } from './internals.js';
import { type Changes, partsOf } from './rebuild.js';

/** What happens to a marked property that is there. */
export type MarkPolicy = 'refuse' | 'strip' | 'allow';

/**
 * Makes the properties with this mark optional, and refuses or drops them. The JSON Schema finds most of them first,
 * but can't tell which branch Zod takes, or what `z.preprocess` makes of a value.
 */
export function markChanges(hidden: Hidden, policy: MarkPolicy): Changes {
  const mayBeMarked = (field: ZodSchema | undefined) => field !== undefined && isMarked(field, hidden, 'some');
  return {
    property(rebuilt, original) {
      if (!mayBeMarked(original)) return rebuilt;
      if (policy === 'allow' || !isMarked(original, hidden, 'every'))
        return optional(rebuilt, rebuilt._zod.run.bind(rebuilt._zod), hidden);
      return optional(rebuilt, policy === 'strip' ? dropping : refusing(rebuilt, hidden), hidden);
    },
    // Without its tag, a value has to be tried against each branch.
    define({ _zod: { def } }) {
      const { discriminator: tag, options } = def;
      const lacksTag = tag !== undefined && options.some((option) => mayBeMarked(option._zod.def.shape?.[tag]));
      return lacksTag ? { unionFallback: true } : undefined;
    },
  };
}

export function hasMark(root: ZodSchema, hidden: Hidden): boolean {
  const found = new Set([root]);
  for (const schema of found) {
    if (metadataOf(schema)[hidden] === true) return true;
    for (const part of partsOf(schema)) found.add(part);
  }
  return false;
}

type Run = ZodSchema['_zod']['run'];

/** `branches` says how many branches of a union need the mark. One that only takes null does not count. */
function isMarked(schema: ZodSchema, hidden: Hidden, branches: 'some' | 'every', outer: ZodSchema[] = []): boolean {
  const mark = metadataOf(schema)[hidden];
  if (mark !== undefined || outer.includes(schema)) return mark === true;
  const marked = (part: ZodSchema | undefined) => !!part && isMarked(part, hidden, branches, [...outer, schema]);
  const { def } = schema._zod;
  if (def.type !== 'union') return [innerOf(schema), def.in, def.out, def.left, def.right].some(marked);
  const options = def.options.filter(({ _zod }) => !['null', 'undefined'].includes(_zod.def.type));
  return options.length > 0 && options[branches](marked);
}

const dropping: Run = (payload) => Object.assign(payload, { value: undefined });

/** The issue lets Zod continue, so that the refinements of the object still run. */
function refusing(field: ZodSchema, hidden: Hidden): Run {
  const refuse = (result: Payload) => {
    const routepact = { code: hidden, params: {} };
    result.issues.push({ code: 'custom', message: hidden, input: result.value, continue: true, routepact });
    return result;
  };
  return (payload, context) => {
    const result = field._zod.run(payload, context);
    return result instanceof Promise ? result.then(refuse) : refuse(result);
  };
}

/** A schema made by hand, since `zod/mini` gives no way from a schema to the constructor of `optional`. */
function optional(field: ZodSchema, whenSent: Run, hidden: Hidden): ZodSchema {
  const hasDefault = hidden === 'readOnly' && fillsDefault(field);
  const run: Run = (payload, context) => {
    if (payload.value !== undefined) return whenSent(payload, context);
    return hasDefault ? field._zod.run(payload, context) : payload;
  };
  const _zod = {
    def: { type: 'unknown' },
    traits: new Set(['$ZodType']),
    bag: {},
    optin: hasDefault ? field._zod.optin : 'optional',
    optout: hasDefault ? undefined : 'optional',
    run,
    parse: run,
  };
  return { _zod } as unknown as ZodSchema;
}

function fillsDefault(schema: ZodSchema | undefined): boolean {
  if (!schema) return false;
  const { type, innerType, in: first } = schema._zod.def;
  return type === 'default' || type === 'prefault' || fillsDefault(innerType ?? first);
}

/** A refinement or transform that reads an absent property throws. The schema as it was written then says what it needs. */
export function withFallback(directed: ZodSchema, written: ZodSchema): ZodSchema {
  const { run } = directed._zod;
  directed._zod.run = (payload, context) => {
    const { value } = payload;
    const retry = (error: unknown) => {
      if (!(error instanceof TypeError)) throw error;
      return written._zod.run({ value, issues: [] }, context);
    };
    try {
      const result = run(payload, context);
      return result instanceof Promise ? result.catch(retry) : result;
    } catch (error) {
      return retry(error);
    }
  };
  return directed;
}
