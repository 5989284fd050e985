import { readFileSync } from 'node:fs';
import { getOrCreate } from '../json/get-or-create.js';
import { childOf } from '../json/pointer.js';
import { checkOpenApi } from '../openapi/document-check.js';
import { type Invocation, schemaOptionsOf } from './arguments.js';
import type { DocumentText } from './document-text.js';
import { Failure } from './failure.js';
import { filesOrStandardInput, LINE_BREAK, sizeOf, textOf } from './input.js';
import { type Remark, Report } from './report.js';
import { readPassage, SchemaFiles } from './schema-files.js';
import { mistakesIn, remarksOn } from './schema-mistakes.js';
import type { Terminal } from './terminal.js';

export async function check(invocation: Invocation, terminal: Terminal): Promise<number> {
  const paths = filesOrStandardInput(invocation.files, terminal);
  const report = new Report(terminal, invocation.flags.json === true);
  await report.onEach(paths, async (path) => {
    report.addDocument(await remarksIn(await readPassage(path, terminal), invocation, terminal));
  });
  return report.finish();
}

export function isOpenApi(document: unknown): boolean {
  return (childOf(document, 'openapi') ?? childOf(document, 'swagger')) !== undefined;
}

async function remarksIn(passage: DocumentText, invocation: Invocation, terminal: Terminal): Promise<Remark[]> {
  const syntax = passage.syntaxRemark();
  if (syntax) return [syntax];
  const files = await SchemaFiles.around(passage, invocation, terminal, !isOpenApi(passage.source.value));
  // Middleware fills defaults in, so one that fails its schema is a mistake.
  const options = { ...schemaOptionsOf(invocation), defaults: true };
  if (!isOpenApi(files.schema)) return remarksOn(files, mistakesIn(files, options));

  if (sizeOf(passage.file) === undefined) {
    throw new Failure(`${passage.file}: An OpenAPI document is read along with its neighbours. Save it to a file.`);
  }
  const { extensions, formats } = options;
  const given = { ...(extensions && { extensions }), ...(formats && { formats }), schemas: files.schemas };
  const lines = new Map<string, string[]>();
  return checkOpenApi(passage.file, given).map((diagnostic) => ({
    ...diagnostic,
    text: getOrCreate(lines, diagnostic.file, linesIn)[diagnostic.line - 1],
  }));
}

function linesIn(path: string): string[] {
  try {
    return textOf(path, readFileSync(path)).split(LINE_BREAK);
  } catch {
    // The remark on this file says why.
    return [];
  }
}
