import { childOf } from '../json/pointer.js';
import { isObject } from '../json/value.js';
import { SchemaError } from '../schema/issue.js';
import { fromAvro } from '../tools/avro/from-avro.js';
import { toAvro } from '../tools/avro/to-avro.js';
import type { TargetName } from '../tools/upgrade/drafts.js';
import { upgrade as upgradeSchema } from '../tools/upgrade.js';
import { type Invocation, schemaOptionsOf } from './arguments.js';
import { Exit, Failure, Misuse } from './failure.js';
import { filesOrStandardInput } from './input.js';
import { printableJson } from './printable.js';
import { formatDiagnostic } from './report.js';
import { readDocumentText, SchemaFiles } from './schema-files.js';
import { diagnosticsOf, type SchemaDiagnostic, schemaDiagnostic } from './schema-mistakes.js';
import type { Terminal } from './terminal.js';

export function upgrade(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { dialect: from } = schemaOptionsOf(invocation);
  const to = invocation.flags.to as TargetName | undefined;
  return convert(invocation, terminal, ({ schema, schemas }) => upgradeSchema(schema, { from, to, schemas }));
}

export function avro(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { to, name } = invocation.flags as { to?: string; name?: string };
  const { dialect, extensions } = schemaOptionsOf(invocation);
  return convert(invocation, terminal, ({ root, schema, schemas }, notes) => {
    const readsAvro = to ? to === 'json-schema' : /\.avsc$/i.test(root.file) || looksLikeAvro(schema);
    if (readsAvro) return fromAvro(schema as never);
    return toAvro(schema, {
      dialect,
      extensions,
      schemas,
      name,
      onLoss: (loss) => notes.push(schemaDiagnostic(loss, 'warning')),
    });
  });
}

const AVRO_ONLY_TYPES = new Set<unknown>([
  'record',
  'error',
  'enum',
  'fixed',
  'map',
  'int',
  'long',
  'float',
  'double',
  'bytes',
]);

function looksLikeAvro(schema: unknown): boolean {
  if (!isObject(schema)) return typeof schema === 'string' || Array.isArray(schema);
  if (schema.$schema !== undefined) return false;
  if (AVRO_ONLY_TYPES.has(schema.type) || schema.logicalType !== undefined) return true;
  // A list of items is a union in Avro, and a tuple in the older drafts.
  const items = schema.type === 'array' ? [schema.items].flat() : [];
  return items.some((item) => typeof item === 'string' || AVRO_ONLY_TYPES.has(childOf(item, 'type')));
}

/** Only the result goes to standard output, so that it can be saved to a file. */
async function convert(
  invocation: Invocation,
  terminal: Terminal,
  conversion: (files: SchemaFiles, notes: SchemaDiagnostic[]) => unknown,
): Promise<number> {
  const [path, ...others] = filesOrStandardInput(invocation.files, terminal);
  if (others.length > 0) throw new Misuse('Name one file to convert.');
  const files = await SchemaFiles.around(await readDocumentText(path, terminal), invocation, terminal);
  const notes: SchemaDiagnostic[] = [];
  let result: unknown;
  try {
    result = conversion(files, notes);
  } catch (error) {
    // The conversions refuse options that don't go together with a TypeError.
    if (error instanceof TypeError) throw new Misuse(error.message);
    if (!(error instanceof SchemaError)) throw error;
    notes.push(schemaDiagnostic(error));
  }
  const diagnostics = diagnosticsOf(files, notes);
  for (const one of diagnostics) terminal.printAside(formatDiagnostic(one, terminal.paintFor('stderr')));
  if (diagnostics.some(({ severity }) => severity === 'error')) return Exit.invalid;
  JSON.stringify(result, refuseNonFinite);
  terminal.print(printableJson(result, 2));
  return Exit.valid;
}

/** YAML has `.inf` and `.nan`, which would be printed as `null`. */
function refuseNonFinite(key: string, value: unknown): unknown {
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  throw new Failure(`"${key}" is ${value}, which JSON can't hold.`);
}
