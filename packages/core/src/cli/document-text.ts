import { type Position, SourceError, SourceFile } from '../openapi/source-file.js';
import { LINE_BREAK } from './input.js';
import { notationByName, notationHint, notationOfText } from './notation.js';
import type { Diagnostic } from './report.js';

export type Unlocated = Omit<Diagnostic, 'file' | 'line' | 'column' | 'text'>;

/** The text of one document: a whole file, a line of JSON Lines, or one of the documents in a YAML file. */
export class DocumentText {
  #source: SourceFile | undefined;
  #lines: string[] | undefined;

  static ofFile(name: string, text: string): DocumentText {
    const notation = notationByName(name);
    return new DocumentText(name, text, notation === 'json' || notation === 'yaml' ? notation : notationOfText(text));
  }

  constructor(
    readonly file: string,
    readonly text: string,
    readonly notation: 'json' | 'yaml',
    readonly firstLine = 1,
  ) {}

  /** Throws where `syntaxDiagnostic` gives an error. */
  get source(): SourceFile {
    this.#source ??= new SourceFile(`.${this.notation}`, Buffer.from(this.text));
    return this.#source;
  }

  /** `undefined` where the text can be parsed. */
  syntaxDiagnostic(): Diagnostic | undefined {
    try {
      return this.source && undefined;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const hint = this.notation === 'json' ? notationHint(this.text) : '';
      return this.at(error, { severity: 'error', pointer: '', code: 'syntax', message: error.reason + hint });
    }
  }

  /** Gives each diagnostic the position of its pointer, and sorts them in the order of the text. */
  locate(diagnostics: readonly [pointer: string, diagnostic: Unlocated][]): Diagnostic[] {
    if (diagnostics.length === 0) return [];
    return this.source
      .positionsOf(diagnostics.map(([pointer]) => pointer))
      .map((position, index) => this.at(position, diagnostics[index][1]))
      .sort((a, b) => a.line - b.line || a.column - b.column);
  }

  at({ line, column }: Position, diagnostic: Unlocated): Diagnostic {
    this.#lines ??= this.text.split(LINE_BREAK);
    return { file: this.file, line: this.firstLine + line - 1, column, ...diagnostic, text: this.#lines[line - 1] };
  }
}

/** A line that starts with a marker is never content (YAML 1.2, section 9.1.2), so documents part without parsing. */
export function yamlDocuments(file: string, text: string): DocumentText[] {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const documents: DocumentText[] = [];
  let [start, isOpen, hasContent] = [0, false, false];
  const close = (end: number) => {
    if (hasContent) documents.push(new DocumentText(file, lines.slice(start, end).join(''), 'yaml', start + 1));
    [start, isOpen, hasContent] = [end, false, false];
  };
  for (const [index, line] of lines.entries()) {
    const marker = /^\ufeff?(---|\.\.\.)(?:\s|$)/.exec(line);
    if (marker?.[1] === '---' && isOpen) close(index);
    const isDirective = !isOpen && line.startsWith('%');
    hasContent ||= !isDirective && /^\s*[^\s#]/.test(line.slice(marker?.[0].length));
    isOpen ||= hasContent || marker !== null;
    if (marker?.[1] === '...') close(index + 1);
  }
  close(lines.length);
  // A file with no document is a mistake that the parser can word.
  return documents.length > 0 ? documents : [new DocumentText(file, text, 'yaml')];
}
