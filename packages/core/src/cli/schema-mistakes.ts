import { getOrCreate } from '../json/get-or-create.js';
import { childOf, tokensOf, valueAt } from '../json/pointer.js';
import { copyOf, isObject, setProperty } from '../json/value.js';
import { createChecker } from '../schema/checkers/checker.js';
import { isStackOverflow } from '../schema/evaluation/overflow.js';
import { SchemaError, type Warning } from '../schema/issue.js';
import { Lowering } from '../schema/lowering/lowering.js';
import type { Schema, SchemaOptions } from '../schema/options.js';
import type { DocumentText, Unlocated } from './document-text.js';
import type { Diagnostic } from './report.js';
import type { SchemaFiles } from './schema-files.js';

type Severity = Diagnostic['severity'];
export type SchemaDiagnostic = Warning & { severity: Severity };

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

const PARSE_WARNINGS = {
  duplicateKey: { severity: 'error', message: 'The key appears twice, and only the last one counts.' },
  unsafeInteger: { severity: 'warning', message: 'This number is too large to be read exactly.' },
} as const;

export function schemaDiagnostic({ message, schemaPointer }: Warning, severity: Severity = 'error'): SchemaDiagnostic {
  const suffix = ` (at ${schemaPointer || 'the root of the schema'})`;
  return { schemaPointer, severity, message: message.endsWith(suffix) ? message.slice(0, -suffix.length) : message };
}

/** All that the compiler has to say. It stops at a malformed keyword, so that is cut out of a copy, and it goes on. */
export function checkSchema(files: SchemaFiles, options: SchemaOptions): SchemaDiagnostic[] {
  const found: SchemaDiagnostic[] = [];
  let documents: Record<string, Schema> | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { '': schema, ...schemas } = documents ?? { '': files.schema, ...files.schemas };
    try {
      return [...found, ...ignoredIn(schema, { ...options, schemas })];
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      // A schema that held a removed keyword may fail only because of that removal.
      const isKnockOn = found.some(({ schemaPointer }) => `${schemaPointer}/`.startsWith(`${error.schemaPointer}/`));
      if (!isKnockOn) found.push(schemaDiagnostic(error));
      const [uri, pointer] = files.split(error.schemaPointer);
      documents ??= copyIfShallow({ '': schema, ...schemas });
      if (!documents || !cutOut(documents[uri], pointer, error.message)) return found;
    }
  }
  return [
    ...found,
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

/** Reports only the warnings that `strict` lets pass too. */
class LenientLowering extends Lowering {
  override ignore(): void {}
}

function ignoredIn(schema: Schema, options: SchemaOptions): SchemaDiagnostic[] {
  const lenient = { ...options, strict: false, codegen: false };
  const { warnings } = createChecker(schema, lenient);
  const keyOf = ({ schemaPointer, message }: Warning) => `${schemaPointer} ${message}`;
  const harmless = new Set(new LenientLowering(lenient, createChecker).run(schema).warnings.map(keyOf));
  const isError = (warning: Warning) => options.strict !== false && !harmless.has(keyOf(warning));
  return warnings.map((warning) => schemaDiagnostic(warning, isError(warning) ? 'error' : 'warning'));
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
export function diagnosticsOf(files: SchemaFiles, found: readonly SchemaDiagnostic[]): Diagnostic[] {
  const byFile = new Map<DocumentText, Map<string, [string, Unlocated]>>();
  const add = (document: DocumentText, pointer: string, diagnostic: Unlocated) =>
    getOrCreate(byFile, document, () => new Map()).set(`${pointer} ${diagnostic.message}`, [pointer, diagnostic]);
  const documents = new Map([...files.byUri.values()].reverse().map((document) => [document.file, document]));
  for (const document of [...documents.values()].reverse()) {
    for (const { code, pointer } of document.source.doubts()) add(document, pointer, PARSE_WARNINGS[code]);
  }
  for (const { schemaPointer, severity, message } of found) {
    const [uri, pointer] = files.split(schemaPointer);
    const obstacle = files.obstacles.get(schemaPointer);
    const advised = FLAG_ADVICE.reduce((text, [option, flag]) => text.replace(option, flag), message);
    const said = obstacle ? advised.replace(/no schema is known as .*/s, () => obstacle) : advised;
    const document = documents.get(files.byUri.get(uri)?.file ?? '') ?? files.root;
    add(document, pointer, { severity, message: said, schemaPointer });
  }
  return [...byFile].flatMap(([document, diagnostics]) => document.locate([...diagnostics.values()]));
}
