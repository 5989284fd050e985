import { checkOpenApi } from '../../openapi/document-check.js';
import { diagnosticOf, isError, located } from '../../openapi/reading/diagnostics.js';
import { type CarriedOptions, type Reading, readDocument } from '../../openapi/reading/document.js';
import { SourceError } from '../../openapi/source-file.js';
import { SchemaError, type Warning } from '../../schema/issue.js';
import { type Invocation, schemaOptionsOf } from '../arguments.js';
import { refuseUnsaved, withLineText } from '../check.js';
import { Exit, Failure, Misuse } from '../failure.js';
import { openInput, readText } from '../input.js';
import { type Diagnostic, formatDiagnostic } from '../report.js';
import { readDocumentText, SchemaFiles } from '../schema-files.js';
import type { Terminal } from '../terminal.js';
import { moduleOf } from './module.js';

/** There is no `text` where the document has an error. */
interface Outcome {
  text?: string;
  diagnostics: Diagnostic[];
}

/** Only the module goes to standard output, so that it can be saved to a file. */
export async function types(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { files, flags } = invocation;
  if (files.length !== 1) throw new Misuse('Name one OpenAPI document: routepact types openapi.yaml');
  const { text, diagnostics } = await outcomeFor(files[0], invocation, terminal);
  for (const one of diagnostics) terminal.printAside(formatDiagnostic(one, terminal.paintFor('stderr')));
  if (text === undefined) return Exit.invalid;
  if (typeof flags.check === 'string') return compare(flags.check, text, terminal);
  terminal.print(text, '');
  return Exit.valid;
}

async function outcomeFor(path: string, invocation: Invocation, terminal: Terminal): Promise<Outcome> {
  const document = await readDocumentText(path, terminal);
  const syntax = document.syntaxDiagnostic();
  if (syntax) return { diagnostics: [syntax] };
  refuseUnsaved(document.file);
  const { schemas } = await SchemaFiles.around(document, invocation, terminal, false);
  const { ref, nullable, 'base-path': basePath } = invocation.flags;
  const own = Object.entries({ schemas: ref && schemas, nullable, basePath }).filter(
    ([, value]) => value !== undefined,
  );
  const options: CarriedOptions = { ...schemaOptionsOf(invocation), ...Object.fromEntries(own) };
  let stop: Error | undefined;
  try {
    const reading = readDocument(path, options, 'excerpt');
    if (!reading.diagnostics.all.some(({ kind }) => isError(kind))) return generate(reading, path);
  } catch (error) {
    if (!(error instanceof SchemaError || error instanceof SourceError)) throw error;
    stop = error;
  }
  // The check goes on after the first error, and so finds the others too.
  const errors = checkOpenApi(path, options).filter(({ severity }) => severity === 'error');
  if (errors.length === 0) throw new Failure(stop?.message);
  return { diagnostics: withLineText(errors) };
}

function generate(reading: Reading, path: string): Outcome {
  const repairs = reading.diagnostics.all.filter(({ kind }) => kind === 'warning');
  const { text, warnings } = moduleOf(reading);
  const repaired = repairs.slice(0, 1).map((first) => {
    const others = repairs.length > 1 ? ` "routepact check" lists ${repairs.length - 1} more like this.` : '';
    return { ...first, message: first.message + others };
  });
  const own = warnings.flatMap((warning: Warning) => diagnosticOf(warning, reading.sources, 'warning') ?? []);
  const diagnostics = located([...repaired, ...own]).map(
    ({ file = path, line = 1, column = 1, message }): Diagnostic => ({
      file,
      line,
      column,
      message,
      severity: 'warning',
    }),
  );
  return { text, diagnostics };
}

async function compare(path: string, text: string, terminal: Terminal): Promise<number> {
  const saved = await readText(openInput(path, terminal));
  if (comparable(saved) === comparable(text)) return Exit.valid;
  terminal.complain(`${path} is out of date. Run the command without --check, and save its output there.`);
  return Exit.invalid;
}

/**
 * Git and PowerShell change line endings, and PowerShell may garble what is not ASCII. The module has such characters
 * only in its comments.
 */
function comparable(text: string): string {
  return text
    .replace(/\r+\n/g, '\n')
    .replace(/[^\0-\x7f]+/g, '?')
    .trimEnd();
}
