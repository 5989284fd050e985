// Ajv's wording, which clients of express-openapi-validator match on.
import type { Node, Step, StepOf } from '../schema/plan/node.js';

const SIGNS = { minimum: '>=', maximum: '<=', exclusiveMinimum: '>', exclusiveMaximum: '<' };
const UNITS = { Length: 'characters', Items: 'items', Properties: 'properties' };

/** The keyword that Ajv reports a step under. */
export function keywordOf(step: Step): string {
  switch (step.kind) {
    case 'never':
      return 'false schema';
    case 'all':
      return step.keyword === '$ref' ? '$ref' : 'allOf';
    case 'union':
      return isOneOf(step) ? 'oneOf' : 'anyOf';
    case 'required':
      return step.trigger === undefined ? 'required' : step.keyword;
    case 'condition':
      return step.keyword.startsWith('depend') ? step.keyword : 'if';
    case 'properties':
    case 'items':
    case 'type':
      return step.kind;
    default:
      return step.keyword;
  }
}

/** A `oneOf` whose branches differ only in a hidden property is planned as a union that is not exclusive. */
function isOneOf({ exclusive, keyword }: StepOf<'union'>): boolean {
  return exclusive || keyword === 'oneOf';
}

/** For a step that a value fails by itself, and not by one of its children. */
export function messageOf(step: Step, { source }: Node): string {
  switch (step.kind) {
    case 'never':
      return 'boolean schema is false';
    case 'type':
      return `must be ${source.type}`;
    case 'enum':
      return step.keyword === 'const'
        ? 'must be equal to constant'
        : `must be equal to one of the allowed values: ${(Array.isArray(source.enum) ? source.enum : step.values).join(', ')}`;
    case 'bound':
      return `must be ${SIGNS[step.code]} ${step.limit}`;
    case 'size':
      return sizeMessage(step);
    case 'pattern':
      return `must match pattern "${source.pattern}"`;
    case 'not':
      return 'must NOT be valid';
    case 'union':
      return isOneOf(step) ? 'must match exactly one schema in oneOf' : 'must match a schema in anyOf';
    case 'contains':
      return `must contain at least ${step.min}${step.max < Infinity ? ` and no more than ${step.max}` : ''} valid item(s)`;
  }
  if (step.keyword === 'format') return `must match format "${source.format}"`;
  if (step.keyword === 'multipleOf') return `must be multiple of ${source.multipleOf}`;
  return `must pass "${step.keyword}" keyword validation`;
}

export function sizeMessage({ code, limit }: Pick<StepOf<'size'>, 'code' | 'limit'>): string {
  const unit = UNITS[code.slice('max'.length) as keyof typeof UNITS];
  return `must NOT have ${code.startsWith('max') ? 'more' : 'fewer'} than ${limit} ${unit}`;
}

export function requiredMessage({ names, trigger }: StepOf<'required'>, missing: string): string {
  if (trigger === undefined) return `must have required property '${missing}'`;
  return `must have ${names.length === 1 ? 'property' : 'properties'} ${names.join(', ')} when property ${trigger} is present`;
}

/** Ajv searches from the end. It names the two indexes in another order where the items are of a scalar type. */
export function duplicateMessage(first: number, second: number, areScalars: boolean): string {
  const [a, b] = areScalars ? [second, first] : [first, second];
  return `must NOT have duplicate items (items ## ${a} and ${b} are identical)`;
}
