import { createChecker } from '../../schema/checkers/checker.js';
import { SchemaError } from '../../schema/issue.js';
import { findingOf, isError } from './diagnostics.js';
import type { Reading } from './document.js';

/** Each mistake costs more compilations to single out, so the search ends after this many. */
const MAX_MISTAKES = 50;

/** Adds the findings that take time: what the compiler has to say about each schema, and repeated keys. */
export function lintSchemas({ document, findings, sources, used }: Reading): void {
  const options = { ...document, unknownProperties: undefined, strict: false, defaults: true, codegen: false };
  const mistakes = new Set<string>();

  /** All at once, so that a shared schema is compiled once. The compiler stops at a mistake: then by halves. */
  function compile(references: readonly string[]): void {
    try {
      const properties = Object.fromEntries(references.map(($ref, index) => [index, { $ref }]));
      for (const warning of createChecker({ properties }, options).warnings) note(warning, 'warning');
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      mistakes.add(error.schemaPointer);
      note(error, 'mistake');
      if (references.length === 1 || mistakes.size >= MAX_MISTAKES) return;
      compile(references.slice(0, references.length >> 1));
      compile(references.slice(references.length >> 1));
    }
  }

  const known = new Set(
    findings.all.flatMap(({ kind, source, pointer }) => (isError(kind) ? `${source.uri}#${pointer}` : [])),
  );
  function note(said: { schemaPointer: string; message: string }, kind: 'warning' | 'mistake'): void {
    const finding = findingOf(said, sources, kind);
    if (finding && !known.has(said.schemaPointer)) findings.add(finding);
  }

  compile(used);
  for (const source of sources.values()) {
    for (const { code, pointer } of source.file?.doubts() ?? []) {
      if (code === 'duplicateKey')
        findings.add({ source, pointer, message: 'The key appears twice; the last one counts.', kind: 'warning' });
    }
  }
}
