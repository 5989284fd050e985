/** A position in the source of a pattern. */
export class Cursor {
  at = 0;
  /** Whether an escape was read that has no meaning in ECMAScript, such as `\a` or `\p{Alnum}`. */
  hasUnknownEscape = false;

  constructor(readonly source: string) {}

  get done(): boolean {
    return this.at >= this.source.length;
  }

  /** Moves past `text` if it comes next. */
  skip(text: string): boolean {
    const found = this.source.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  /** Moves past what a sticky expression matches here. */
  take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.at;
    const match = syntax.exec(this.source);
    if (match) this.at = syntax.lastIndex;
    return match;
  }

  point(): number {
    const point = this.source.codePointAt(this.at) ?? this.fail('it ends too early');
    this.at += point > 0xffff ? 2 : 1;
    return point;
  }

  fail(reason: string): never {
    throw new SyntaxError(`${reason} (at character ${this.at})`);
  }
}
