import { sizeOf } from '../openapi/source-file.js';
import { type Checker, createChecker } from '../schema/checkers/checker.js';
import { SchemaError } from '../schema/issue.js';
import { type Invocation, schemaOptionsOf } from './arguments.js';
import { isOpenApi } from './check.js';
import { DocumentText, yamlDocuments } from './document-text.js';
import { Exit, Failure, Misuse } from './failure.js';
import { filesOrStandardInput, type Input, openInput, readText } from './input.js';
import { batchesOf } from './lines.js';
import { type Notation, notationByName, notationOfText, sniffed } from './notation.js';
import { formatDiagnostic, Report } from './report.js';
import { readDocumentText, SchemaFiles, valueIn } from './schema-files.js';
import { checkSchema, diagnosticsOf, schemaDiagnostic } from './schema-mistakes.js';
import type { Terminal } from './terminal.js';
import { createDocumentValidator, type DocumentValidator } from './validate-document.js';

export async function validate(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { files, flags } = invocation;
  const [schemaPath, ...dataPaths] = files;
  if (schemaPath === undefined) throw new Misuse('Name a schema, and then the files to check against it.');
  if (schemaPath === '-' && dataPaths.length === 0) throw new Misuse('Standard input can be read only once.');
  const paths = filesOrStandardInput(dataPaths, terminal);
  const checker = await checkerFor(await readDocumentText(schemaPath, terminal), invocation, terminal);
  if (!checker) return Exit.trouble;
  if (checker.usesContext && !flags.context)
    throw new Misuse('The schema reads a context. Pass it with --context FILE.');
  const context = flags.context && valueIn(await readDocumentText(flags.context as string, terminal));

  const report = new Report(terminal, flags.json === true);
  const rounds = flags['unsafe-integers'] === 'round';
  const settings = { ...schemaOptionsOf(invocation), context, rounds };
  const validateDocument = createDocumentValidator(checker, report, settings);
  await report.onEach(paths, async (path) => {
    const notation = (flags.input as Notation | undefined) ?? notationByName(path);
    const opened = openInput(path, terminal);
    const { input, isJsonLines } = notation
      ? { input: opened, isJsonLines: notation === 'jsonl' }
      : await sniffed(opened);
    if (isJsonLines) return validateLines(input, validateDocument, terminal);
    const text = await readText(input);
    const isJson = (notation ?? notationOfText(text)) === 'json';
    for (const document of isJson ? [new DocumentText(input.name, text, 'json')] : yamlDocuments(input.name, text))
      validateDocument(document);
  });
  return report.finish();
}

/** `undefined` after the schema's mistakes have been printed. */
async function checkerFor(
  document: DocumentText,
  invocation: Invocation,
  terminal: Terminal,
): Promise<Checker | undefined> {
  if (isOpenApi(valueIn(document))) {
    throw new Failure(
      `${document.file}: This is an OpenAPI document. Write a schema with a "$ref" to the part you mean.`,
    );
  }
  const files = await SchemaFiles.around(document, invocation, terminal);
  const options = schemaOptionsOf(invocation);
  try {
    return createChecker(files.schema, { ...options, schemas: files.schemas });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const diagnostics = diagnosticsOf(files, [schemaDiagnostic(error), ...checkSchema(files, options)]);
    for (const one of diagnostics) terminal.printAside(formatDiagnostic(one, terminal.paintFor('stderr')));
    const lenient = checkSchema(files, { ...options, strict: false }).every(({ severity }) => severity === 'warning');
    terminal.complain(`routepact: The schema has mistakes.${lenient ? ' To pass over them, add --no-strict.' : ''}`);
    return undefined;
  }
}

async function validateLines(input: Input, validateDocument: DocumentValidator, terminal: Terminal): Promise<void> {
  const size = sizeOf(input.name);
  let number = 0;
  try {
    for await (const { lines, charset, bytesRead } of batchesOf(input)) {
      for (const line of lines) {
        number++;
        if (line === undefined) throw undecodable(`${input.name}:${number}:1`, charset);
        // Files that were joined keep their byte-order marks, and DOS ends one with Ctrl-Z.
        const text = line.startsWith('\ufeff') ? line.slice(1) : line;
        if (text.trim() !== '' && text !== '\x1a') validateDocument(new DocumentText(input.name, text, 'json', number));
      }
      await terminal.flush();
      if (terminal.isClosed) return;
      const share = size ? `, ${Math.min(100, Math.floor((bytesRead / size) * 100))}%` : '';
      terminal.showProgress(() => `${input.name}: ${number} lines${share}`);
    }
  } finally {
    terminal.clearProgress();
  }
}

function undecodable(position: string, charset: string): Failure {
  const remedy = 'The file may be compressed, or in a legacy code page: save it as UTF-8.';
  return new Failure(`${position}: This line is not valid ${charset.toUpperCase()}. ${remedy}`);
}
