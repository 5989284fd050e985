import { getOrCreate } from '../../json/get-or-create.js';
import { SchemaError } from '../../schema/issue.js';
import { type Position, SourceError } from '../source-file.js';
import type { DocumentCursor, SourceLocation } from './cursor.js';

/** Something in a document that was ignored, or read as its author must have meant it. */
export interface OpenApiWarning {
  /** With `line` and `column`; absent where the document was given as an object. */
  file?: string;
  line?: number;
  column?: number;
  /** A JSON Pointer into that file or object. */
  pointer: string;
  message: string;
}

export interface Diagnostic {
  source: SourceLocation;
  pointer: string;
  message: string;
  /**
   * A `'schemaError'` is in a schema, and spoils only the operations that use it. `'advice'` is a warning that `strict`
   * does not throw for, because the document may be correct or has always been served.
   */
  kind: 'advice' | 'warning' | 'schemaError' | 'documentError';
}

export const isError = (kind: Diagnostic['kind']): boolean => kind === 'schemaError' || kind === 'documentError';

export const NULLABLE_REMEDY = "The option nullable: 'always' lets null pass here.";

/** Stops the reading of one part of a document. `Diagnostics.attempt` catches and records it. */
export class DocumentError extends Error {
  constructor(
    readonly cursor: DocumentCursor,
    message: string,
  ) {
    super(message);
  }
}

/** Gives `undefined` where `read` meets a missing or broken file, which matters only if an operation needs it. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DocumentError || error instanceof SourceError) return undefined;
    throw error;
  }
}

export class Diagnostics {
  readonly #all = new Map<string, Diagnostic>();

  get all(): Diagnostic[] {
    return [...this.#all.values()];
  }

  add(diagnostic: Diagnostic): void {
    this.#all.set(`${diagnostic.source.uri}#${diagnostic.pointer} ${diagnostic.message}`, diagnostic);
  }

  warn({ source, pointer }: DocumentCursor, message: string): void {
    this.add({ source, pointer, message, kind: 'warning' });
  }

  advise({ source, pointer }: DocumentCursor, message: string): void {
    this.add({ source, pointer, message, kind: 'advice' });
  }

  attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error;
      const { source, pointer } = error.cursor;
      this.add({ source, pointer, message: error.message, kind: 'documentError' });
      return undefined;
    }
  }
}

/** With files and lines, in the same order. Each file is read once. */
export function located(diagnostics: readonly Diagnostic[]): OpenApiWarning[] {
  const bySource = new Map<SourceLocation, Diagnostic[]>();
  for (const diagnostic of diagnostics) getOrCreate(bySource, diagnostic.source, () => []).push(diagnostic);
  const positions = new Map<Diagnostic, Position & { file: string }>();
  for (const [{ file }, own] of bySource) {
    file?.positionsOf(own.map(({ pointer }) => pointer)).forEach((position, index) => {
      positions.set(own[index], { file: file.path, ...position });
    });
  }
  return diagnostics.map((one) => ({ ...positions.get(one), pointer: one.pointer, message: one.message }));
}

/** Its message starts with `file:line:column`, where there is a file. */
export function errorOf(diagnostic: Diagnostic): SchemaError {
  const [{ pointer, message, ...position }] = located([diagnostic]);
  const error = new SchemaError(message, `${diagnostic.source.uri}#${pointer}`);
  const { file, line, column } = position;
  const foreign = diagnostic.source.uri.startsWith('urn:') || file ? '' : `${diagnostic.source.uri}#`;
  const at = foreign + pointer === '' ? '' : ` (at ${foreign}${pointer})`;
  return Object.assign(error, position, { message: `${file ? `${file}:${line}:${column}: ` : ''}${message}${at}` });
}

/** What the compiler says of a schema, as a diagnostic; `undefined` where the schema is in none of these sources. */
export function diagnosticOf(
  { schemaPointer, message }: { schemaPointer: string; message: string },
  sources: ReadonlyMap<string, SourceLocation>,
  kind: Diagnostic['kind'],
): Diagnostic | undefined {
  const hash = schemaPointer.indexOf('#');
  const source = sources.get(schemaPointer.slice(0, hash));
  if (!source) return undefined;
  // The URI that the compiler knows the source by means nothing to its author.
  const bare = message
    .replace(` (at ${schemaPointer})`, '')
    .replace(`${source.uri}# has`, 'the root has')
    .replaceAll(`${source.uri}#`, '#');
  const remedy = bare.startsWith('"nullable" is no keyword') ? ` ${NULLABLE_REMEDY}` : '';
  return { source, pointer: schemaPointer.slice(hash + 1), message: bare + remedy, kind };
}

/** Adds the file and line to the compiler's errors. Made here so that it keeps nothing else of the reading alive. */
export function locator(origins: ReadonlyMap<string, SourceLocation>): (error: Error) => Error {
  return (error) => {
    const diagnostic = error instanceof SchemaError ? diagnosticOf(error, origins, 'schemaError') : undefined;
    return diagnostic ? errorOf(diagnostic) : error;
  };
}
