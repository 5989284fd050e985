import { ownProperty } from '../../../json/value.js';
import type { SchemaOptions } from '../../../schema/options.js';
import { type Constraints, type Strategy, sizeFor } from './constraints.js';
import { type FormatTexts, formatTexts } from './format-texts.js';
import { type Breadth, PatternTexts } from './pattern-texts.js';
import type { ArbitraryFactory, Random } from './random.js';

/** The longest text made to reach a `maxLength`. It covers 65,535, and fits the 100 KB of the usual body parsers. */
export const MAX_TEXT_LENGTH = 70_000;
const USUAL_LENGTH = 6;
const PERIOD = 24;
const DAY = 86_400_000;

const letter: ArbitraryFactory<string> = (fc) => fc.noBias(fc.constantFrom(...'abcdefghijklmnopqrstuvwxyz'));
const ascii: ArbitraryFactory<string> = (fc) => fc.string({ minLength: 1, maxLength: 1 });
const unicode: ArbitraryFactory<string> = (fc) => fc.string({ unit: 'binary', minLength: 1, maxLength: 1 });

export interface TextSettings {
  /** Headers can't carry more. */
  asciiOnly: boolean;
  customFormats: SchemaOptions['customFormats'];
}

/** Makes strings for lengths, formats and patterns. Where several rules meet it follows one, so check the result. */
export class Texts {
  readonly #random: Random;
  readonly #settings: TextSettings;
  readonly #patterns: PatternTexts;

  constructor(random: Random, settings: TextSettings) {
    this.#random = random;
    this.#settings = settings;
    this.#patterns = new PatternTexts(random);
  }

  make(constraints: Constraints, strategy: Strategy): string {
    const random = this.#random;
    const range = constraints.size('Length');
    if (range.min > 3 * MAX_TEXT_LENGTH) return '';
    const limits = instantsNear(constraints);
    if (limits.length > 0 && (strategy !== 'wild' || random.oneIn(2))) return random.pick(limits);
    const length = sizeFor(range, strategy, random, USUAL_LENGTH, MAX_TEXT_LENGTH);
    const format = this.formatOf(constraints);
    const patterns = this.#patternsOf(constraints);
    if (format && !(strategy === 'wild' && patterns.length > 0 && random.oneIn(2))) {
      if (strategy === 'wild' && random.oneIn(2)) {
        return format.any && !random.oneIn(3)
          ? random.draw(format.any)
          : random.pick([format.usual('a'), ...format.edges]);
      }
      const usual = format.usual(this.word(USUAL_LENGTH));
      const fitted =
        strategy === 'high' && range.max <= MAX_TEXT_LENGTH
          ? range.max
          : Math.max(range.min, Math.min(usual.length, range.max));
      return fitted === usual.length ? usual : this.ofLength(constraints, fitted);
    }
    if (strategy !== 'wild') return this.ofLength(constraints, length);
    const isNarrow = this.#settings.asciiOnly || constraints.format === 'binary';
    const breadth = random.between(0, isNarrow ? 1 : 2) as Breadth;
    if (patterns.length === 0) return this.#characters([letter, ascii, unicode][breadth], length);
    // Patterns that are not anchored can each be met by a part of the text.
    const followed = random.oneIn(2) ? patterns : [random.pick(patterns)];
    return followed
      .map((source) => this.#patterns.write(source, Math.ceil(length / followed.length), breadth))
      .join('');
  }

  /** An ordinary text of this length, whatever the schema says of lengths. */
  ofLength(constraints: Constraints, length: number): string {
    const format = this.formatOf(constraints);
    if (format) return format.usual(this.word(Math.max(1, length - (format.usual('a').length - 1))));
    const [pattern] = this.#patternsOf(constraints);
    return pattern === undefined ? this.word(length) : this.matching(pattern, length);
  }

  matching(pattern: string, length = USUAL_LENGTH): string {
    return this.#patterns.write(pattern, length, 0);
  }

  word(length = USUAL_LENGTH): string {
    return this.#characters(letter, length);
  }

  formatOf(constraints: Constraints): FormatTexts | undefined {
    if (this.#customFormat(constraints) !== undefined) return undefined;
    const content = [
      constraints.nodes.some(({ source }) => source.contentEncoding === 'base64') && 'base64',
      constraints.tests('contentMediaType').length > 0 && 'json',
    ];
    return formatTexts(constraints.format) ?? formatTexts(content.filter(Boolean).join(' '));
  }

  #customFormat({ format = '' }: Constraints): unknown {
    return ownProperty(this.#settings.customFormats ?? {}, format);
  }

  #patternsOf(constraints: Constraints): string[] {
    const custom = (this.#customFormat(constraints) as Partial<RegExp> | undefined)?.source;
    return [...constraints.all('pattern').map(({ pattern }) => pattern.source), ...(custom ? [custom] : [])];
  }

  /** A long text repeats its start, which spares the draws and reads better in a report. */
  #characters(factory: ArbitraryFactory<string>, length: number): string {
    const drawn = Array.from({ length: Math.min(length, PERIOD) }, () => this.#random.draw(factory));
    return drawn.join('').repeat(Math.floor(length / PERIOD)) + drawn.slice(0, length % PERIOD).join('');
  }
}

/** The limits of `formatMinimum` and its kin, and the instants on both sides of each. */
export function instantsNear(constraints: Constraints): string[] {
  const limits = ['formatM', 'formatExclusive']
    .flatMap((code) => constraints.tests(code))
    .map(({ limit }) => `${limit}`);
  return limits.flatMap((limit) => {
    const isTime = limit[2] === ':';
    const isDate = !isTime && limit.length === 10;
    const time = Date.parse(isTime ? `2000-01-02T${limit}` : limit);
    if (Number.isNaN(time)) return [limit];
    const beside = (direction: number) => new Date(time + direction * (isDate ? DAY : 1000)).toISOString();
    return [limit, ...[-1, 1].map((direction) => beside(direction).slice(isTime ? 11 : 0, isDate ? 10 : undefined))];
  });
}
