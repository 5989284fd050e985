import { nearestName } from '../json/spelling.js';
import { isContainer, isObject } from '../json/value.js';
import { DIALECTS } from './dialects/tables.js';
import type { SchemaOptions } from './options.js';

type Rule = [wanted: string, holds: (value: unknown) => boolean];

const among = (...words: string[]): Rule => [
  words.map((word) => `'${word}'`).join(' or '),
  (value) => words.includes(value as string),
];
const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
const table: Rule = ['an object', isObject];

const RULES: Readonly<Record<keyof SchemaOptions, Rule>> = {
  dialect: among(...DIALECTS.keys()),
  schemas: ['an object or an array', isContainer],
  strict: flag,
  formats: among('assert', 'annotate'),
  customFormats: table,
  codecs: [
    'an object with { decode, encode } for each format',
    (value) => isObject(value) && Object.values(value).every(isCodec),
  ],
  keywords: table,
  types: table,
  extensions: flag,
  direction: among('request', 'response'),
  readOnly: among('reject', 'strip', 'allow'),
  unknownProperties: among('allow', 'reject', 'strip'),
  requireAll: flag,
  defaults: flag,
  maxIssues: [
    'a whole number, 1 or more',
    (value) => value === Infinity || (Number.isInteger(value) && (value as number) > 0),
  ],
  codegen: flag,
  locale: ['a string', (value) => typeof value === 'string'],
  messages: ['strings or functions by issue code', (value) => isObject(value) && Object.values(value).every(isPhrase)],
};

const isCodec = (codec: unknown) =>
  isObject(codec) && typeof codec.decode === 'function' && typeof codec.encode === 'function';
const isPhrase = (phrase: unknown) => typeof phrase === 'string' || typeof phrase === 'function';

export const SCHEMA_OPTION_NAMES: readonly string[] = Object.keys(RULES);

export function checkOptionValues(options: SchemaOptions): void {
  for (const [name, value] of Object.entries(options)) {
    // Over HTTP `locale` may be a function, and a checker never reads it.
    if (value === undefined || !Object.hasOwn(RULES, name) || (name === 'locale' && typeof value === 'function'))
      continue;
    const [wanted, holds] = RULES[name as keyof SchemaOptions];
    if (!holds(value)) throw new TypeError(`The option "${name}" must be ${wanted}.`);
  }
}

export function checkOptionNames(options: SchemaOptions): void {
  if (!isObject(options)) throw new TypeError('The options must be an object.');
  const stray = Object.keys(options).find((name) => !Object.hasOwn(RULES, name));
  if (stray === undefined) return;
  const near = nearestName(stray, SCHEMA_OPTION_NAMES);
  throw new TypeError(
    `Unknown option ${JSON.stringify(stray)}. ${near ? `Did you mean "${near}"?` : `The options are ${SCHEMA_OPTION_NAMES.join(', ')}.`}`,
  );
}
