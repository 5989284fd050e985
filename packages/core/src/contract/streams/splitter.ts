import type { StreamFormat } from './format.js';

const LINES = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;

/**
 * Cuts text that arrives in pieces into records: events, lines or the texts of a sequence. Each is given as soon as it
 * is complete, with its framing, so that the records put together are the text again. A comment or a blank line
 * between two items is a record too.
 */
export class RecordSplitter {
  readonly #format: StreamFormat;
  /** The whole lines of a record that is not complete. */
  #record = '';
  #line = '';
  #endedInReturn = false;
  /** How many arrays and objects are open. A text of a sequence may span lines. */
  #depth = 0;

  constructor(format: StreamFormat) {
    this.#format = format;
  }

  /** How many characters wait for the rest of their record. */
  get pending(): number {
    return this.#record.length + this.#line.length;
  }

  push(text: string): string[] {
    const records: string[] = [];
    const parts = this.#format === 'sequence' ? text.split('\x1e') : [text];
    for (const [index, part] of parts.entries()) {
      if (index > 0) {
        if (this.pending > 0) records.push(this.end());
        this.#line = '\x1e';
        this.#endedInReturn = false;
      }
      for (const piece of part.match(LINES) ?? []) if (this.#completes(piece)) records.push(this.end());
    }
    return records;
  }

  /** Takes what is left, which may be nothing. */
  end(): string {
    const record = this.#record + this.#line;
    this.#record = this.#line = '';
    this.#depth = 0;
    return record;
  }

  #completes(piece: string): boolean {
    const last = piece.at(-1);
    const endsCrLf = this.#endedInReturn && piece === '\n';
    const line = this.#line + piece;
    const isFirst = this.#record === '';
    this.#endedInReturn = last === '\r';
    if (last !== '\n' && last !== '\r') {
      this.#line = line;
      return false;
    }
    this.#line = '';
    this.#record += line;
    if (endsCrLf) return isFirst;
    if (this.#format === 'events') return line[0] === '\r' || line[0] === '\n' || (isFirst && line[0] === ':');
    if (this.#format === 'lines') return true;
    const outsideStrings = line.replace(/\\./g, '').replace(/"[^"]*"/g, '');
    for (const bracket of outsideStrings.match(/[[\]{}]/g) ?? []) this.#depth += '[{'.includes(bracket) ? 1 : -1;
    return this.#depth <= 0 && !(line[0] === '\x1e' && line.slice(1).trim() === '');
  }
}
