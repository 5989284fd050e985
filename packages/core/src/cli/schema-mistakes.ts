import { getOrCreate } from '../json/get-or-create.js';
import { childOf, tokensOf, valueAt } from '../json/pointer.js';
import { copyOf, isObject, setProperty } from '../json/value.js';
import { createChecker } from '../schema/checkers/checker.js';
import { isStackOverflow } from '../schema/evaluation/overflow.js';
import { SchemaError, type Warning } from '../schema/issue.js';
import { Lowering } from '../schema/lowering/lowering.js';
import type { Schema, SchemaOptions } from '../schema/options.js';
import type { DocumentText, Unplaced } from './document-text.js';
import type { Remark } from './report.js';
import type { SchemaFiles } from './schema-files.js';

export type Mistake = Warning & Pick<Remark, 'severity'>;

/** Each mistake that stops the compiler costs another compilation. */
const MAX_ROUNDS = 200;

/** The compiler's advice names its options. Here they are flags. */
const FLAG_ADVICE = [
  ['with extensions: true', 'with --extensions'],
  ['in the "schemas" option', 'with --ref FILE'],
  ['the "dialect" option', '--dialect'],
  ['in "from"', 'with --from'],
  ['"from" is enough', '--from is enough'],
] as const;

const DOUBTS = {
  duplicateKey: { severity: 'error', message: 'The key appears twice, and only the last one counts.' },
  unsafeInteger: { severity: 'warning', message: 'This number is too large to be read exactly.' },
} as const;

export function mistakeOf({ message, schemaPointer }: Warning, severity: Remark['severity'] = 'error'): Mistake {
  const place = ` (at ${schemaPointer || 'the root of the schema'})`;
  return { schemaPointer, severity, message: message.endsWith(place) ? message.slice(0, -place.length) : message };
}

/** All that the compiler has to say. It stops at a malformed keyword, so that is cut out of a copy, and it goes on. */
export function mistakesIn(files: SchemaFiles, options: SchemaOptions): Mistake[] {
  const mistakes: Mistake[] = [];
  let documents: Record<string, Schema> | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { '': schema, ...schemas } = documents ?? { '': files.schema, ...files.schemas };
    try {
      return [...mistakes, ...ignoredIn(schema, { ...options, schemas })];
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      // What held a part that was cut out may be wrong now through no issue of its author's.
      const isKnockOn = mistakes.some(({ schemaPointer }) => `${schemaPointer}/`.startsWith(`${error.schemaPointer}/`));
      if (!isKnockOn) mistakes.push(mistakeOf(error));
      const [uri, pointer] = files.split(error.schemaPointer);
      documents ??= copyIfShallow({ '': schema, ...schemas });
      if (!documents || !cutOut(documents[uri], pointer, error.message)) return mistakes;
    }
  }
  return [
    ...mistakes,
    { schemaPointer: '', severity: 'warning', message: 'There may be more mistakes. Mend these first.' },
  ];
}

function copyIfShallow<Value>(value: Value): Value | undefined {
  try {
    return copyOf(value);
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

/** Its warnings are only those that `strict` lets pass too. */
class Unstrict extends Lowering {
  override ignore(): void {}
}

function ignoredIn(schema: Schema, options: SchemaOptions): Mistake[] {
  const lenient = { ...options, strict: false, codegen: false };
  const { warnings } = createChecker(schema, lenient);
  const keyOf = ({ schemaPointer, message }: Warning) => `${schemaPointer} ${message}`;
  const harmless = new Set(new Unstrict(lenient, createChecker).run(schema).warnings.map(keyOf));
  const isError = (warning: Warning) => options.strict !== false && !harmless.has(keyOf(warning));
  return warnings.map((warning) => mistakeOf(warning, isError(warning) ? 'error' : 'warning'));
}

/** False where nothing could be changed. */
function cutOut(document: unknown, pointer: string, message: string): boolean {
  const tokens = tokensOf(pointer) ?? [];
  let isSubschema = message.startsWith('A schema must be');
  for (let key = tokens.pop(); key !== undefined; key = tokens.pop(), isSubschema = false) {
    const parent = valueAt(document, tokens) as Record<string, unknown>;
    if (childOf(parent, key) === undefined) continue;
    if (isSubschema) setProperty(parent, key, {});
    else if (isObject(parent)) delete parent[key];
    else continue;
    return true;
  }
  return false;
}

/** At their lines, file by file, along with what parsing those files changed. */
export function remarksOn(files: SchemaFiles, mistakes: readonly Mistake[]): Remark[] {
  const byFile = new Map<DocumentText, Map<string, [string, Unplaced]>>();
  const add = (passage: DocumentText, pointer: string, remark: Unplaced) =>
    getOrCreate(byFile, passage, () => new Map()).set(`${pointer} ${remark.message}`, [pointer, remark]);
  const passages = new Map([...files.byUri.values()].reverse().map((passage) => [passage.file, passage]));
  for (const passage of [...passages.values()].reverse()) {
    for (const { code, pointer } of passage.source.doubts()) add(passage, pointer, DOUBTS[code]);
  }
  for (const { schemaPointer, severity, message } of mistakes) {
    const [uri, pointer] = files.split(schemaPointer);
    const obstacle = files.obstacles.get(schemaPointer);
    const advised = FLAG_ADVICE.reduce((text, [option, flag]) => text.replace(option, flag), message);
    const said = obstacle ? advised.replace(/no schema is known as .*/s, () => obstacle) : advised;
    add(passages.get(files.byUri.get(uri)?.file ?? '') ?? files.root, pointer, {
      severity,
      message: said,
      schemaPointer,
    });
  }
  return [...byFile].flatMap(([passage, remarks]) => passage.place([...remarks.values()]));
}
