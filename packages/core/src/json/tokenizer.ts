const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL = /true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Reads the tokens of JSON text (RFC 8259). Where a token is malformed, `at` is left on the character to blame. */
export class Tokenizer {
  at = 0;

  constructor(readonly text: string) {}

  /** Skips white space, and gives the first character of the next token. */
  peek(): string | undefined {
    let next = this.text[this.at];
    while (next === ' ' || next === '\n' || next === '\r' || next === '\t') next = this.text[++this.at];
    return next;
  }

  take(punctuation: string): boolean {
    if (this.peek() !== punctuation) return false;
    this.at++;
    return true;
  }

  /** Reads a string, and gives its value. */
  name(): string | undefined {
    if (this.peek() !== '"') return undefined;
    const start = this.at;
    if (!this.#string()) return undefined;
    const quoted = this.text.slice(start, this.at);
    return quoted.includes('\\') ? JSON.parse(quoted) : quoted.slice(1, -1);
  }

  /** Reads a number, and gives it as it is spelled. */
  number(): string | undefined {
    this.peek();
    const start = this.at;
    return this.#match(NUMBER) ? this.text.slice(start, this.at) : undefined;
  }

  skipScalar(): boolean {
    return this.peek() === '"' ? this.#string() : this.#match(NUMBER) || this.#match(LITERAL);
  }

  /** For text that is known to be valid. */
  skipValue(): void {
    let depth = 0;
    do {
      const next = this.peek();
      if (next === '[' || next === '{') depth++;
      else if (next === ']' || next === '}') depth--;
      else if (next !== ',' && next !== ':' && this.skipScalar()) continue;
      this.at++;
    } while (depth > 0 && this.at < this.text.length);
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  #string(): boolean {
    this.at++;
    for (;;) {
      const unit = this.text.charCodeAt(this.at);
      if (unit === 0x5c) {
        if (!this.#match(ESCAPE)) return false;
        continue;
      }
      // Also false past the end, where the unit is NaN.
      if (!(unit >= 0x20)) return false;
      this.at++;
      if (unit === 0x22) return true;
    }
  }
}
