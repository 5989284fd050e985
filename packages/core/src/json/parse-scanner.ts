import { pointerOf, type Token } from './pointer.js';
import { syntaxCause } from './syntax-cause.js';
import { Tokenizer } from './tokenizer.js';

export interface ParseSettings {
  /** How many arrays and objects may be open at once. */
  depth: number;
  /** `'bigint'` gives a bigint for plain digits past ±(2^53 − 1). */
  unsafeIntegers: 'reject' | 'round' | 'bigint';
  /** No more issues than this are listed. Default: 100. */
  maxIssues?: number;
  /** A syntax error gets a `cause` beside its line and column. */
  causes?: boolean;
}

export interface JsonIssue {
  code: 'syntax' | 'duplicateKey' | 'forbiddenKey' | 'unsafeInteger' | 'depth';
  pointer: string;
  params: Record<string, unknown>;
}

/** A property's name, and where it stands in the text, quotes included. */
export interface KeySpan {
  name: string;
  start: number;
  end: number;
}

/**
 * What is wrong with a JSON text, and where. A syntax error or too much nesting is the only issue listed.
 * The keys that have an escape are added to `keys`.
 */
export function scanJson(text: string, settings: ParseSettings, keys?: KeySpan[]): JsonIssue[] {
  return new Scanner(text, settings, keys).scan();
}

/** One pass, with a stack of its own, so that no depth overflows the engine's. */
class Scanner {
  readonly #tokens: Tokenizer;
  readonly #settings: ParseSettings;
  readonly #issues: JsonIssue[] = [];
  /** For each open array or object: the index or name being read, and how often an object has had each name. */
  readonly #path: Token[] = [];
  readonly #names: (Map<string, number> | undefined)[] = [];
  readonly #keys: KeySpan[] | undefined;

  constructor(text: string, settings: ParseSettings, keys: KeySpan[] | undefined) {
    this.#keys = keys;
    this.#tokens = new Tokenizer(text);
    this.#settings = settings;
  }

  scan(): JsonIssue[] {
    const limit = this.#settings.depth;
    for (;;) {
      const next = this.#tokens.peek();
      if (next === '[' || next === '{') {
        if (this.#path.length >= limit) return [{ code: 'depth', pointer: pointerOf(this.#path), params: { limit } }];
        this.#tokens.at++;
        if (!this.#tokens.take(next === '[' ? ']' : '}')) {
          this.#path.push(-1);
          this.#names.push(next === '{' ? new Map() : undefined);
          if (this.#enterChild()) continue;
          break;
        }
      } else if (!this.#scalar()) {
        break;
      }
      this.#closeFinished();
      if (this.#path.length === 0 && this.#tokens.peek() === undefined) return this.#issues;
      if (this.#path.length === 0 || !this.#tokens.take(',') || !this.#enterChild()) break;
    }
    const { text, at } = this.#tokens;
    const params = { ...positionOf(text, at), ...(this.#settings.causes && { cause: syntaxCause(text, at) }) };
    return [{ code: 'syntax', pointer: '', params }];
  }

  #closeFinished(): void {
    while (this.#path.length > 0 && this.#tokens.take(this.#names.at(-1) ? '}' : ']')) {
      this.#path.pop();
      this.#names.pop();
    }
  }

  /** Moves to where the next item, or the next property's value, starts. */
  #enterChild(): boolean {
    const top = this.#path.length - 1;
    const names = this.#names[top];
    if (!names) {
      this.#path[top] = (this.#path[top] as number) + 1;
      return true;
    }
    this.#tokens.peek();
    const start = this.#tokens.at;
    const name = this.#tokens.name();
    if (name === undefined) return false;
    const end = this.#tokens.at;
    if (name.length !== end - start - 2) this.#keys?.push({ name, start, end });
    const times = (names.get(name) ?? 0) + 1;
    names.set(name, times);
    this.#path[top] = name;
    if (name === '__proto__') {
      if (times === 1) this.#report('forbiddenKey');
    } else if (times === 2) {
      this.#report('duplicateKey');
    }
    return this.#tokens.take(':');
  }

  #scalar(): boolean {
    const spelling = this.#tokens.number();
    if (spelling === undefined) return this.#tokens.skipScalar();
    const value = Number(spelling);
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return true;
    const exact = this.#settings.unsafeIntegers === 'reject' && !/[.e]/i.test(spelling);
    if (exact || !Number.isFinite(value)) this.#report('unsafeInteger');
    return true;
  }

  #report(code: JsonIssue['code']): void {
    if (this.#issues.length >= (this.#settings.maxIssues ?? 100)) return;
    this.#issues.push({ code, pointer: pointerOf(this.#path), params: {} });
  }
}

/** Both count from 1; the column counts code points. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let column = 1;
  for (let i = 0; i < offset; i++) {
    const unit = text.charCodeAt(i);
    if (unit === 0x0a || (unit === 0x0d && text[i + 1] !== '\n')) {
      line++;
      column = 1;
    } else if (unit < 0xdc00 || unit > 0xdfff) {
      column++;
    }
  }
  return { line, column };
}
