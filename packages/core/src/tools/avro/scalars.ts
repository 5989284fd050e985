import { Kind } from '../../json/value.js';
import { constantsOf } from '../../schema/analysis/static.js';
import type { Step, StepOf } from '../../schema/plan/node.js';
import type { Type } from './model.js';
import type { Rules } from './rules.js';
import { BYTES_PATTERN, holds, keywordsOf, NAME } from './vocabulary.js';

function formatSteps(rules: Rules, ...formats: string[]): Step[] {
  return rules.all('test').filter(({ code, params }) => code === 'format' && formats.includes(params.format as string));
}

function hasFormat({ nodes }: Rules, ...formats: string[]): boolean {
  return nodes.some(({ annotations }) => formats.includes(annotations?.format as string));
}

/** The narrowest numeric type that holds every value. */
export function numberType(rules: Rules, kinds: number): Type {
  const bounds = rules.all('bound').map((step) => {
    const isLower = step.code.endsWith('inimum');
    const shift = step.code.startsWith('exclusive') && !(kinds & Kind.fraction) ? 1 : 0;
    return { step, isLower, limit: step.limit + (isLower ? shift : -shift) };
  });
  const constants = constantsOf(rules.whole)?.filter((value) => typeof value === 'number');
  const fits = (type: string) =>
    constants?.every((value) => holds(type, value)) ??
    [true, false].every((side) => bounds.some(({ isLower, limit }) => isLower === side && holds(type, limit)));
  const isInt = fits('int') || hasFormat(rules, 'int32', 'int16', 'int8', 'uint16', 'uint8');
  // A float has fewer digits too, so only a schema that asks for one gets it.
  const isFloat = hasFormat(rules, 'float') || bounds.some(({ limit }) => limit === keywordsOf('float').maximum);
  const type = kinds & Kind.fraction ? (isFloat ? 'float' : 'double') : isInt ? 'int' : 'long';
  const attributes = rules.noteFor(type);
  const range = keywordsOf(type, attributes.logicalType) as Record<string, number>;
  const implied = bounds.filter(({ isLower, limit }) => (isLower ? limit <= range.minimum : limit >= range.maximum));
  rules.keep(implied.map(({ step }) => step));
  rules.keep(formatSteps(rules, 'double', type, type === 'int' ? 'int32' : 'int64'));
  return { type, attributes };
}

/** An enum, a fixed, bytes or a string. The caller names the first two. */
export function textType(rules: Rules): Type {
  const symbols = constantsOf(rules.whole)?.filter((value) => typeof value === 'string');
  if (symbols?.length && symbols.every((symbol) => NAME.test(symbol))) {
    const { default: fallback, ...attributes } = rules.noteFor('enum');
    if (symbols.includes(fallback as string)) attributes.default = fallback;
    rules.keep([...rules.all('enum'), ...rules.all('union').filter(listsConstants)]);
    return { type: 'enum', symbols: [...new Set(symbols)], attributes };
  }
  const bytes = rules.all('pattern').filter(({ pattern }) => pattern.source === BYTES_PATTERN);
  if (bytes.length === 0) {
    rules.keep(formatSteps(rules, 'uuid'));
    return { type: 'string', attributes: hasFormat(rules, 'uuid') ? { logicalType: 'uuid' } : rules.noteFor('string') };
  }
  rules.keep(bytes);
  const [least, most] = ['minLength', 'maxLength'].map((code) => rules.all('size').find((step) => step.code === code));
  if (!least || least.limit !== most?.limit) return { type: 'bytes', attributes: rules.noteFor('bytes') };
  rules.keep([least, most]);
  return { type: 'fixed', attributes: { ...rules.noteFor('fixed'), size: least.limit } };
}

function listsConstants({ branches }: StepOf<'union'>): boolean {
  return branches.every(constantsOf);
}
