import { DOT, literalOf, readClass, readEscape } from './character-syntax.js';
import { Cursor } from './cursor.js';
import { sequenceOf, type Term, type TermOf } from './term.js';

/** Whatever walks a tree recurses, so its depth has a limit. */
const MAX_GROUP_DEPTH = 200;
/** No text is this long, and native engines cut counts down to it too. */
const LARGEST_COUNT = 2 ** 31 - 1;

export interface Syntax {
  term: Term;
  /** The bodies of the groups, by number less one. Empty unless the pattern has a backreference. */
  groups: readonly Term[];
  /** Whether it has an escape without a meaning in ECMAScript. */
  hasUnknownEscape: boolean;
}

/**
 * Reads a pattern as ECMAScript does with the `u` flag, and what that refuses as ECMAScript does without it
 * (annex B.1.2). Throws a SyntaxError.
 */
export function parsePattern(source: string): Syntax {
  const plain = new Parser(source, undefined);
  const syntax = plain.read();
  // What `\1` and `\k` mean depends on all the groups, including later ones.
  return plain.mayRefer && plain.groups.length > 0 ? new Parser(source, plain).read() : syntax;
}

class Parser extends Cursor {
  readonly groups: Term[] = [];
  readonly names = new Map<string, number>();
  mayRefer = false;
  private depth = 0;

  constructor(
    source: string,
    private readonly firstPass: Parser | undefined,
  ) {
    super(source);
  }

  read(): Syntax {
    const term = this.choice();
    if (!this.done) this.fail('a ")" has no "("');
    return { term, groups: this.firstPass ? this.groups : [], hasUnknownEscape: this.hasUnknownEscape };
  }

  private choice(): Term {
    const terms = [this.sequence()];
    while (this.skip('|')) terms.push(this.sequence());
    return terms.length === 1 ? terms[0] : { kind: 'choice', terms };
  }

  private sequence(): Term {
    const terms: Term[] = [];
    while (!this.done && this.source[this.at] !== '|' && this.source[this.at] !== ')') {
      if (this.counts()) this.fail('there is nothing to repeat');
      terms.push(this.assertion() ?? this.repeated(this.atom()));
    }
    return sequenceOf(terms);
  }

  /** Reads what can't be repeated. */
  private assertion(): Term | undefined {
    const next = this.source[this.at];
    if (next === '^' || next === '$') {
      this.at++;
      return { kind: 'edge', symbol: next };
    }
    if (next === '(') return this.take(/\(\?<[=!]/y) ? this.look(true) : undefined;
    const symbol = next === '\\' ? this.take(/\\(?:[bB]|[AZz](?![*+?{]))/y)?.[0] : undefined;
    if (symbol === undefined) return undefined;
    if (symbol === '\\b' || symbol === '\\B') return { kind: 'edge', symbol };
    // The anchors of most other languages. Nobody who writes them means a letter.
    this.hasUnknownEscape = true;
    return { kind: 'edge', symbol: symbol === '\\A' ? '^' : '$' };
  }

  private atom(): Term {
    const point = this.point();
    if (point === 40) return this.group();
    if (point === 46) return DOT;
    if (point === 91) return readClass(this);
    if (point !== 92) return literalOf(point);
    const escaped = this.reference() ?? readEscape(this);
    return typeof escaped === 'number' ? literalOf(escaped) : escaped;
  }

  private repeated(body: Term): Term {
    const counts = this.counts();
    return counts ? { kind: 'repeat', body, min: counts[0], max: counts[1], lazy: this.skip('?') } : body;
  }

  private counts(): [min: number, max: number] | undefined {
    const next = this.source[this.at];
    if (next === '*' || next === '+' || next === '?') {
      this.at++;
      return [next === '+' ? 1 : 0, next === '?' ? 1 : Infinity];
    }
    const match = next === '{' ? this.take(/\{(\d+)(?:,(\d*))?\}/y) : null;
    if (!match) return undefined;
    const min = Math.min(Number(match[1]), LARGEST_COUNT);
    const max = match[2] === '' ? Infinity : Number(match[2] ?? match[1]);
    if (min > max) this.fail('the numbers in "{}" are out of order');
    return [min, max > LARGEST_COUNT ? Infinity : max];
  }

  private group(): Term {
    if (this.skip('?:')) return this.body();
    if (this.skip('?=') || this.skip('?!')) return this.look(false);
    const number = this.groups.push(DOT);
    if (this.skip('?')) {
      const name = this.name() ?? this.fail('ECMAScript has no such group or inline flag');
      if (this.names.has(name)) this.fail('two groups have the same name');
      this.names.set(name, number);
    }
    const body = this.body();
    this.groups[number - 1] = body;
    return this.firstPass ? { kind: 'capture', body } : body;
  }

  private look(behind: boolean): Term {
    const negated = this.source[this.at - 1] === '!';
    return { kind: 'look', behind, negated, body: this.body() };
  }

  private body(): Term {
    if (++this.depth > MAX_GROUP_DEPTH) this.fail(`groups are nested more than ${MAX_GROUP_DEPTH} deep`);
    const body = this.choice();
    if (!this.skip(')')) this.fail('a group is not closed');
    this.depth--;
    return body;
  }

  private name(): string | undefined {
    if (!this.skip('<')) return undefined;
    let name = '';
    while (!this.skip('>')) {
      const point = this.take(/\\(?=u[\da-fA-F]{4}|u\{)/y) ? readEscape(this) : this.point();
      const character = String.fromCodePoint(point as number);
      if (!isNameCharacter(character, name === '')) return undefined;
      name += character;
    }
    return name || undefined;
  }

  private reference(): TermOf<'reference'> | undefined {
    const next = this.source[this.at];
    if (next !== 'k' && !(next >= '1' && next <= '9')) return undefined;
    this.mayRefer = true;
    if (!this.firstPass) return undefined;
    const { names, groups } = this.firstPass;
    if (names.size > 0 && this.skip('k')) {
      return { kind: 'reference', group: names.get(this.name() ?? '') ?? this.fail('no group has this name') };
    }
    const start = this.at;
    const group = Number(this.take(/\d+/y)?.[0]);
    if (group <= groups.length) return { kind: 'reference', group };
    this.at = start;
    return undefined;
  }
}

function isNameCharacter(character: string, first: boolean): boolean {
  if (character < '\x80') return (first ? /[A-Za-z_$]/ : /[\w$]/).test(character);
  return (first ? /\p{ID_Start}/u : /\p{ID_Continue}|\u200c|\u200d/u).test(character);
}
