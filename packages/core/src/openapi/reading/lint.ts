import { createChecker } from '../../schema/checkers/checker.js';
import { SchemaError } from '../../schema/issue.js';
import { diagnosticOf, isError } from './diagnostics.js';
import type { Reading } from './document.js';

/** Each mistake costs more compilations to single out, so the search ends after this many. */
const MAX_ERRORS = 50;

/** Adds the diagnostics that are slow to find: the compiler's errors and warnings, and repeated keys. */
export function lintSchemas({ document, diagnostics, sources, used }: Reading): void {
  const options = { ...document, unknownProperties: undefined, strict: false, defaults: true, codegen: false };
  const errors = new Set<string>();

  /** All at once, so that a shared schema is compiled once. The compiler stops at a mistake: then by halves. */
  function compile(references: readonly string[]): void {
    try {
      const properties = Object.fromEntries(references.map(($ref, index) => [index, { $ref }]));
      for (const warning of createChecker({ properties }, options).warnings) note(warning, 'warning');
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      errors.add(error.schemaPointer);
      note(error, 'schemaError');
      if (references.length === 1 || errors.size >= MAX_ERRORS) return;
      compile(references.slice(0, references.length >> 1));
      compile(references.slice(references.length >> 1));
    }
  }

  const known = new Set(
    diagnostics.all.flatMap(({ kind, source, pointer }) => (isError(kind) ? `${source.uri}#${pointer}` : [])),
  );
  function note(said: { schemaPointer: string; message: string }, kind: 'warning' | 'schemaError'): void {
    const diagnostic = diagnosticOf(said, sources, kind);
    if (diagnostic && !known.has(said.schemaPointer)) diagnostics.add(diagnostic);
  }

  compile(used);
  for (const source of sources.values()) {
    for (const { code, pointer } of source.file?.doubts() ?? []) {
      if (code === 'duplicateKey')
        diagnostics.add({ source, pointer, message: 'The key appears twice; the last one counts.', kind: 'warning' });
    }
  }
}
