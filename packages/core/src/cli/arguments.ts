import { parseArgs } from 'node:util';
import { nearestName } from '../json/spelling.js';
import { DIALECTS } from '../schema/dialects/tables.js';
import type { SchemaOptions } from '../schema/options.js';
import { META_SCHEMAS } from '../tools/upgrade/drafts.js';
import { Misuse } from './failure.js';

export interface Flag {
  about: string;
  /** What its value is called, or the words that it may be. A flag without this takes none. */
  takes?: string | readonly string[];
  multiple?: true;
  short?: string;
}

const dialects = [...DIALECTS.keys()];
const help: Flag = { about: 'Show this help', short: 'h' };
const json: Flag = { about: 'Print one JSON object, for machines' };
const ref: Flag = { about: 'Another schema, to be found by its $id. May be repeated', takes: 'FILE', multiple: true };

const unknownProperties: Flag = {
  about: 'Members that no subschema declares. Default: allow',
  takes: ['allow', 'reject', 'strip'],
};

const readingFlags: Record<string, Flag> = {
  dialect: { about: 'The dialect of a schema without $schema. Default: 2020-12', takes: dialects },
  'no-strict': { about: 'Let unknown keywords and the like pass, as the standard does' },
  extensions: { about: 'Turn on $data, switch, uniqueBy and the other extension keywords' },
  formats: { about: 'Whether "format" is checked. Default: assert', takes: ['assert', 'annotate'] },
  ref,
};

export const FLAGS_OF = {
  validate: {
    json,
    input: {
      about: 'How the data is written. Default: by extension, else by content',
      takes: ['json', 'jsonl', 'yaml'],
    },
    ...readingFlags,
    direction: { about: 'Refuse readOnly members, or writeOnly ones', takes: ['request', 'response'] },
    'read-only': { about: 'Whether --direction refuses those members or passes over them', takes: ['reject', 'strip'] },
    'unknown-properties': unknownProperties,
    'require-all': { about: 'An object schema without "required" requires all its properties' },
    defaults: { about: 'Fill in defaults before checking' },
    context: { about: 'What $context reads', takes: 'FILE' },
    'max-issues': { about: 'The most issues listed for one document. Default: 20', takes: 'N' },
    'unsafe-integers': { about: 'Integers past 2^53, which lose digits. Default: reject', takes: ['reject', 'round'] },
    locale: { about: 'The language of messages: en, de, fr or es', takes: 'TAG' },
    'no-codegen': { about: 'Check with the interpreter' },
    help,
  },
  check: { json, ...readingFlags, help },
  upgrade: {
    from: { about: 'The dialect of a schema without $schema', takes: dialects },
    to: { about: 'Default: 2020-12', takes: Object.keys(META_SCHEMAS) },
    ref,
    help,
  },
  avro: {
    to: { about: 'Default: whichever the file is not', takes: ['avro', 'json-schema'] },
    name: { about: 'The full name of the Avro type. Default: from the title', takes: 'NAME' },
    dialect: readingFlags.dialect,
    extensions: readingFlags.extensions,
    ref,
    help,
  },
  types: {
    check: { about: 'Print nothing, and exit with 1 if this module is out of date', takes: 'FILE' },
    nullable: { about: 'Where "nullable: true" lets null pass. Default: spec', takes: ['spec', 'always'] },
    'base-path': { about: "What stands before each path. Default: from the document's servers", takes: 'PATH' },
    'read-only': { about: 'readOnly members of a request. Default: reject', takes: ['reject', 'strip', 'allow'] },
    'unknown-properties': unknownProperties,
    formats: readingFlags.formats,
    extensions: readingFlags.extensions,
    ref,
    help,
  },
} satisfies Record<string, Record<string, Flag>>;

export type CommandName = keyof typeof FLAGS_OF;

export interface Invocation {
  files: string[];
  flags: Readonly<Record<string, string | boolean | string[] | undefined>>;
}

export function readArguments(command: CommandName, args: readonly string[]): Invocation {
  const known: Record<string, Flag> = FLAGS_OF[command];
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { takes, multiple = false, short }]) => [
      name,
      { type: takes ? ('string' as const) : ('boolean' as const), multiple, ...(short && { short }) },
    ]),
  );
  // Not strict, so that the messages are ours and can say what would be right.
  const { values, positionals, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  for (const token of tokens) if (token.kind === 'option') checkFlag(token, known, command);
  if (positionals.filter((file) => file === '-').length > 1) throw new Misuse('Standard input can be read only once.');
  return { files: positionals, flags: values as Invocation['flags'] };
}

interface Given {
  name: string;
  rawName: string;
  value?: string;
}

function checkFlag({ name, rawName, value }: Given, known: Record<string, Flag>, command: string): void {
  if (!Object.hasOwn(known, name)) {
    const near = Object.hasOwn(known, `no-${name}`) ? `no-${name}` : nearestName(name, Object.keys(known));
    throw new Misuse(`${command} has no flag ${rawName}.${near ? ` Did you mean --${near}?` : ''}`);
  }
  const { takes } = known[name];
  if (takes === undefined) {
    if (value !== undefined) throw new Misuse(`${rawName} takes no value.`);
  } else if (typeof takes !== 'string') {
    if (!takes.includes(value ?? '')) throw new Misuse(`${rawName} takes one of: ${takes.join(', ')}.`);
  } else if (!value || value.startsWith('--')) {
    throw new Misuse(`${rawName} needs a value: ${rawName} ${takes}.`);
  } else if (takes === 'N' && !/^[1-9]\d{0,14}$/.test(value)) {
    throw new Misuse(`${rawName} takes a whole number, 1 or more.`);
  }
}

/** The options of `compile` that these flags set. `readArguments` has checked their values. */
export function schemaOptionsOf({ flags }: Invocation): SchemaOptions {
  const options = {
    dialect: flags.dialect ?? flags.from,
    strict: flags['no-strict'] && false,
    formats: flags.formats,
    extensions: flags.extensions,
    direction: flags.direction,
    readOnly: flags['read-only'],
    unknownProperties: flags['unknown-properties'],
    requireAll: flags['require-all'],
    defaults: flags.defaults,
    maxIssues: flags['max-issues'] && Number(flags['max-issues']),
    codegen: flags['no-codegen'] && false,
    locale: flags.locale,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
