import type { Params } from '../schema/issue.js';
import { Exit, Failure } from './failure.js';
import { excerptOf, printable, printableJson, shortened } from './printable.js';
import type { Paint, Terminal } from './terminal.js';

/** An error or warning about one position in a file. */
export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  severity: 'error' | 'warning';
  message: string;
  /** With these, `message` is an issue's, and continues a sentence about the value at `pointer`. */
  pointer?: string;
  code?: string;
  params?: Params;
  schemaPointer?: string;
  /** The text of that line. */
  text?: string;
}

export function formatDiagnostic(diagnostic: Diagnostic, paint: Paint): string {
  const { file, line, column, severity, pointer, code, schemaPointer, text } = diagnostic;
  const colour = severity === 'error' ? 'red' : 'yellow';
  const message = printable(shortened(diagnostic.message, 1000));
  const isAboutValue = pointer !== undefined && (pointer !== '' || schemaPointer !== undefined);
  const subject = isAboutValue ? printable(shortened(pointer, 200)) || '(root)' : `${severity}:`;
  const position = paint('bold', `${printable(file)}:${line}:${column}:`);
  const heading = `${position} ${paint(colour, subject)} ${message}${code ? paint('faint', ` [${printable(code)}]`) : ''}`;
  if (!text) return heading;
  const excerpt = excerptOf(text, column);
  return `${heading}\n  ${excerpt.text}\n  ${' '.repeat(excerpt.indent)}${paint(colour, '^')}`;
}

/** Prints diagnostics as they come, as text or within one JSON object, and keeps only counts. */
export class Report {
  #documents = 0;
  #invalid = 0;
  #printed = 0;
  #truncated = false;
  readonly #unreadable: { file: string; message: string }[] = [];
  readonly #paint: Paint;

  constructor(
    private readonly terminal: Terminal,
    private readonly asJson: boolean,
  ) {
    this.#paint = terminal.paintFor('stdout');
    if (asJson) terminal.print('{"issues":[', '');
  }

  addDocument(diagnostics: readonly Diagnostic[], truncated = false): void {
    this.#documents++;
    if (diagnostics.length === 0) return;
    if (diagnostics.some(({ severity }) => severity === 'error')) this.#invalid++;
    for (const diagnostic of diagnostics) {
      const { text: _, ...data } = diagnostic;
      if (this.asJson) this.terminal.print(`${this.#printed++ ? ',' : ''}\n${printableJson(data)}`, '');
      else this.terminal.print(formatDiagnostic(diagnostic, this.#paint));
    }
    this.#truncated ||= truncated;
    if (truncated && !this.asJson)
      this.terminal.print('This document has more issues. Raise --max-issues to see them.');
  }

  /** A file that can't be read is noted, and the others still get their turn. */
  async onEach(files: readonly string[], work: (file: string) => Promise<void>): Promise<void> {
    for (const file of files) {
      const failure = await work(file).catch((error) => {
        if (error instanceof Failure) return error;
        throw error;
      });
      await this.terminal.flush();
      if (failure) {
        this.#unreadable.push({ file, message: failure.message });
        this.terminal.complain(`routepact: ${failure.message}`);
      }
      if (this.terminal.isClosed) return;
    }
  }

  /** Prints the totals, and returns the exit code. */
  finish(): number {
    const [documents, invalid, unreadable] = [this.#documents, this.#invalid, this.#unreadable];
    const code = unreadable.length > 0 ? Exit.trouble : invalid > 0 ? Exit.invalid : Exit.valid;
    if (this.asJson) {
      const totals = { valid: code === Exit.valid, documents, invalid, truncated: this.#truncated, unreadable };
      this.terminal.print(`${this.#printed ? '\n' : ''}],${printableJson(totals).slice(1)}`);
    } else if (documents > 0 || unreadable.length === 0) {
      const all = `${documents} ${documents === 1 ? 'document' : 'documents'}`;
      this.terminal.print(
        invalid ? this.#paint('red', `${invalid} of ${all} invalid`) : this.#paint('green', `${all} valid`),
      );
    }
    return code;
  }
}
