import { readFileSync } from 'node:fs';
import { getOrCreate } from '../json/get-or-create.js';
import { childOf } from '../json/pointer.js';
import { checkOpenApi } from '../openapi/document-check.js';
import { sizeOf } from '../openapi/source-file.js';
import { type Invocation, schemaOptionsOf } from './arguments.js';
import { Failure } from './failure.js';
import { filesOrStandardInput, LINE_BREAK, textOf } from './input.js';
import { type Diagnostic, Report } from './report.js';
import { readDocumentText, SchemaFiles } from './schema-files.js';
import { checkSchema, diagnosticsOf } from './schema-mistakes.js';
import type { Terminal } from './terminal.js';

export async function check(invocation: Invocation, terminal: Terminal): Promise<number> {
  const paths = filesOrStandardInput(invocation.files, terminal);
  const report = new Report(terminal, invocation.flags.json === true);
  await report.onEach(paths, async (path) => report.addDocument(await checkFile(path, invocation, terminal)));
  return report.finish();
}

export function isOpenApi(document: unknown): boolean {
  return (childOf(document, 'openapi') ?? childOf(document, 'swagger')) !== undefined;
}

async function checkFile(path: string, invocation: Invocation, terminal: Terminal): Promise<Diagnostic[]> {
  const document = await readDocumentText(path, terminal);
  const syntax = document.syntaxDiagnostic();
  if (syntax) return [syntax];
  const files = await SchemaFiles.around(document, invocation, terminal, !isOpenApi(document.source.value));
  // Middleware fills defaults in, so one that fails its schema is a mistake.
  const options = { ...schemaOptionsOf(invocation), defaults: true };
  if (!isOpenApi(files.schema)) return diagnosticsOf(files, checkSchema(files, options));

  refuseUnsaved(document.file);
  const { extensions, formats } = options;
  const given = { ...(extensions && { extensions }), ...(formats && { formats }), schemas: files.schemas };
  return withLineText(checkOpenApi(document.file, given));
}

/** Refuses standard input and pipes, which have no folder and can be read only once. */
export function refuseUnsaved(file: string): void {
  if (sizeOf(file) === undefined) {
    throw new Failure(`${file}: An OpenAPI document is read along with its neighbours. Save it to a file.`);
  }
}

export function withLineText(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const lines = new Map<string, string[]>();
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    text: getOrCreate(lines, diagnostic.file, linesIn)[diagnostic.line - 1],
  }));
}

function linesIn(path: string): string[] {
  try {
    return textOf(path, readFileSync(path)).split(LINE_BREAK);
  } catch {
    // The diagnostic on this file says why.
    return [];
  }
}
