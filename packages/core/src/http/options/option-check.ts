import { nearestName } from '../../json/spelling.js';
import { isContainer, isObject } from '../../json/value.js';
import { checkOptionValues, SCHEMA_OPTION_NAMES } from '../../schema/option-check.js';
import { DEFAULT_LIMITS } from './options.js';

/** Throws where `value`, which stands at `place`, is not what it should be. */
export type Rule = (value: unknown, place: string) => void;

export function expecting(what: string, test: (value: unknown) => boolean): Rule {
  return (value, place) => {
    if (!test(value)) throw new TypeError(`${place} must be ${what}.`);
  };
}

export function oneOf(...words: string[]): Rule {
  const listed = words.map((word) => `'${word}'`).join(' or ');
  return expecting(listed, (value) => words.includes(value as string));
}

export const aBoolean = expecting('true or false', (value) => typeof value === 'boolean');
export const aString = expecting('a string', (value) => typeof value === 'string');
export const anObject = expecting('an object', isObject);
export const aFunction = expecting('a function', (value) => typeof value === 'function');
const aCount = expecting('a whole number, 0 or more', (value) => Number.isInteger(value) && (value as number) >= 0);

/** An object with no properties but these. A misspelt one would otherwise leave a check off without a word. */
export function withProperties(rules: Record<string, Rule>): Rule {
  return (value, place) => {
    anObject(value, place);
    for (const [name, property] of Object.entries(value as object)) {
      if (Object.hasOwn(rules, name)) {
        if (property !== undefined) rules[name](property, `${place}.${name}`);
      } else if (!name.startsWith('x-')) {
        const nearest = nearestName(name, Object.keys(rules));
        const hint = nearest ? `Did you mean "${nearest}"?` : `The known ones are ${Object.keys(rules).join(', ')}.`;
        throw new TypeError(`${place} has an unknown member, ${JSON.stringify(name)}. ${hint}`);
      }
    }
  };
}

export function mapOf(rule: Rule): Rule {
  return (value, place) => {
    anObject(value, place);
    for (const [name, property] of Object.entries(value as object)) rule(property, `${place}[${JSON.stringify(name)}]`);
  };
}

export function listOf(rule: Rule): Rule {
  return (value, place) => {
    if (!Array.isArray(value)) throw new TypeError(`${place} must be an array.`);
    for (const [index, item] of value.entries()) rule(item, `${place}[${index}]`);
  };
}

const aLimit: Rule = (value, place) => value === Infinity || aCount(value, place);
const aPath = expecting('the path of a folder', (value) => typeof value === 'string' && value !== '');
const aPolicy = oneOf('allow', 'reject', 'strip');
const policies = withProperties({ query: aPolicy, body: aPolicy, patch: aPolicy, responses: aPolicy });

const checkedByCompiler: Rule = () => {};

/** The options that a contract's `document` can supply. */
export const sharedRules = {
  ...Object.fromEntries(SCHEMA_OPTION_NAMES.map((name) => [name, checkedByCompiler])),
  schemas: expecting('an object or an array', isContainer),
  dialect: aString,
  strict: aBoolean,
  basePath: aString,
  securitySchemes: mapOf(anObject),
  nullable: oneOf('spec', 'always'),
};

/** What a contract's `document` can hold. */
export const documentRules = { ...sharedRules, multiSegment: aString };

const optionRules: Record<string, Rule> = {
  ...sharedRules,
  locale: expecting('a string or a function', (value) => typeof value === 'string' || typeof value === 'function'),
  limits: withProperties(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, aLimit]))),
  unknownProperties: (value, place) => (isObject(value) ? policies : aPolicy)(value, place),
  onInvalid: oneOf('respond', 'next'),
  formatProblem: aFunction,
  context: aFunction,
  unsafeIntegers: oneOf('reject', 'round'),
  rawBody: aBoolean,
  uploads(value, place) {
    withProperties({ directory: aPath })(value, place);
    aPath((value as { directory?: unknown }).directory, `${place}.directory`);
  },
  streamBody: aBoolean,
  forwardBody: aBoolean,
  security: (value, place) => value === false || mapOf(aFunction)(value, place),
  precompile: aBoolean,
  checkResponses: oneOf('enforce', 'report', 'off'),
  sampleRate: expecting('from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1),
  onViolation: aFunction,
  stripResponses: aBoolean,
  checkStreams: aBoolean,
  unmatched: oneOf('next', 'reject'),
  ignorePaths: listOf(expecting('a string or a RegExp', (path) => typeof path === 'string' || path instanceof RegExp)),
};

export function checkOptions(options: unknown): void {
  if (isObject(options) && options.direction !== undefined) {
    throw new TypeError('options.direction is set for you: requests and responses each get their own.');
  }
  withProperties(optionRules)(options, 'options');
  checkOptionValues({ ...(options as object), unknownProperties: undefined });
}
