import { isError, located } from './reading/diagnostics.js';
import { type CarriedOptions, readDocument } from './reading/document.js';
import { lintSchemas } from './reading/lint.js';
import { SourceError } from './source-file.js';

export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  message: string;
  severity: 'error' | 'warning';
}

/** Every issue and warning of a document and of the files that it refers to, by file and line. */
export function checkOpenApi(path: string, options: CarriedOptions = {}): Diagnostic[] {
  try {
    const reading = readDocument(path, options);
    lintSchemas(reading);
    const { all } = reading.diagnostics;
    const found = located(all).map(({ file, line = 1, column = 1, message }, index): Diagnostic => {
      const { kind, source } = all[index];
      const severity = isError(kind) ? 'error' : 'warning';
      return { file: file ?? source.uri, line, column, message, severity };
    });
    return found.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { file, line, column, reason } = error;
    return [{ file, line, column, message: reason, severity: 'error' }];
  }
}
