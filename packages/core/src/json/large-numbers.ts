import { Tokenizer } from './tokenizer.js';
import { type Container, isContainer, type JsonObject } from './value.js';

/** Placeholders are multiples of this, so each is itself a large number, and no other number can be taken for one. */
const UNIT = 1e16;
const QUOTE = 0x22;
const MINUS = 0x2d;

/**
 * Reads the numbers past ±(2^53 − 1) of a valid JSON text: plain digits as a bigint, and the others as a number.
 * `JSON.parse` shows no source text on Node.js 20, so it gets a text with a placeholder for each.
 */
export class LargeNumbers {
  readonly text: string;
  readonly #values: (number | bigint)[] = [];

  constructor(text: string) {
    const tokens = new Tokenizer(text);
    let replaced = '';
    let copied = 0;
    while (tokens.at < text.length) {
      const start = tokens.at;
      const unit = text.charCodeAt(start);
      if (unit === QUOTE) {
        tokens.skipScalar();
      } else if (unit === MINUS || isDigit(unit)) {
        const value = readLarge(tokens);
        if (value === undefined) continue;
        replaced += `${text.slice(copied, start)}${this.#values.push(value)}e16`;
        copied = tokens.at;
      } else {
        tokens.at++;
      }
    }
    this.text = replaced + text.slice(copied);
  }

  /** Puts the numbers into what `text` was parsed to. It keeps a stack of its own, so that no depth overflows. */
  restore(parsed: unknown): unknown {
    if (this.#values.length === 0) return parsed;
    const root = [parsed];
    const open: Container[] = [root];
    const visit = (container: Container, key: string | number) => {
      const child = (container as JsonObject)[key];
      if (isContainer(child)) open.push(child);
      else if (typeof child === 'number' && child >= UNIT && child < Infinity)
        (container as JsonObject)[key] = this.#values[Math.round(child / UNIT) - 1];
    };
    for (let container = open.pop(); container; container = open.pop()) {
      if (Array.isArray(container)) for (let index = 0; index < container.length; index++) visit(container, index);
      else for (const name of Object.keys(container)) visit(container, name);
    }
    return root[0];
  }
}

/** Passes a number, and gives it if it is large. One that overflows is left for the parser to refuse. */
function readLarge(tokens: Tokenizer): number | bigint | undefined {
  const { text, at: start } = tokens;
  let end = start + 1;
  while (isDigit(text.charCodeAt(end))) end++;
  const isPlain = text[end] !== '.' && text[end] !== 'e' && text[end] !== 'E';
  if (isPlain) tokens.at = end;
  else tokens.skipScalar();
  if (isPlain && end - start < 16) return undefined;
  const spelling = text.slice(start, tokens.at);
  if (isPlain && spelling.length > 17 && spelling.length < 300) return BigInt(spelling);
  const value = Number(spelling);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER || !Number.isFinite(value)) return undefined;
  return isPlain ? BigInt(spelling) : value;
}

function isDigit(unit: number): boolean {
  return unit >= 0x30 && unit <= 0x39;
}
