import { capture, fold, type Segment } from '../../contract/paths/segment.js';

/** One variant of a key. */
export interface Route<Entry> {
  entry: Entry;
  segments: Segment[];
  trailingSlash: boolean;
}

export interface Hit<Entry> {
  route: Route<Entry>;
  /** One for each variable, still percent-encoded. */
  values: string[];
  doubtful: boolean;
}

/** The routes that end at one place, by method. Those of one method differ in letter case or a trailing slash. */
export type Ending<Entry> = Map<string, Route<Entry>[]>;

export interface Search<Entry> {
  segments: readonly string[];
  trailingSlash: boolean;
  /** Whether a template may match text on which the routers differ. */
  lenient: boolean;
  /** Sees each ending that the path reaches, the most specific first, until it gives a route. */
  choose(ending: Ending<Entry>): Route<Entry> | undefined;
}

interface Template<Entry> {
  texts: string[];
  /** The more text a template fixes, the sooner it is tried. */
  weight: number;
  mayBeEmpty: boolean;
  next: RouteTrie<Entry>;
}

/** Templates that cover the same span and whose first and last texts are equally long, by those texts. */
interface Shelf<Entry> {
  head: number;
  tail: number;
  /** For wildcards: how many segments follow. */
  after: number | undefined;
  templates: Map<string, Template<Entry>[]>;
}

/** Routes by segment. A search enters no node twice, so siblings cost it nothing. */
export class RouteTrie<Entry> {
  #literals: Map<string, RouteTrie<Entry>> | undefined;
  #parameter: RouteTrie<Entry> | undefined;
  #templates: Shelf<Entry>[] | undefined;
  #wildcards: Shelf<Entry>[] | undefined;
  #ending: Ending<Entry> | undefined;

  /** The ending that these segments lead to, made if it is new. */
  endingAt(segments: readonly Segment[]): Ending<Entry> {
    let node: RouteTrie<Entry> = this;
    for (const [i, segment] of segments.entries()) node = node.#child(segment, segments.length - i - 1);
    node.#ending ??= new Map();
    return node.#ending;
  }

  /** Text wins over a template, that over a parameter, and that over a wildcard, from left to right. */
  search(search: Search<Entry>, index = 0): Hit<Entry> | undefined {
    let hit: Hit<Entry> | undefined;
    const text = search.segments[index];
    if (text === undefined) {
      const route = this.#ending && search.choose(this.#ending);
      if (route) return { route, values: [], doubtful: false };
    } else if (text !== '') {
      hit = this.#literals?.get(fold(text))?.search(search, index + 1);
      if (!hit && this.#templates) hit = searchShelves(this.#templates, search, index);
      if (!hit && this.#parameter) {
        hit = this.#parameter.search(search, index + 1);
        hit?.values.unshift(text);
      }
    }
    return hit ?? (this.#wildcards && searchShelves(this.#wildcards, search, index));
  }

  #child({ texts: written, variables }: Segment, after: number): RouteTrie<Entry> {
    const texts = written.map(fold);
    if (variables.length === 0) {
      this.#literals ??= new Map();
      const child = this.#literals.get(texts[0]) ?? new RouteTrie();
      this.#literals.set(texts[0], child);
      return child;
    }
    const wildcard = variables.find((variable) => variable.wildcard)?.wildcard;
    if (wildcard) {
      this.#wildcards ??= [];
      return shelve(this.#wildcards, texts, after, wildcard === 'any' && variables.length === 1);
    }
    if (texts.join('') === '') {
      this.#parameter ??= new RouteTrie();
      return this.#parameter;
    }
    this.#templates ??= [];
    return shelve(this.#templates, texts, undefined, false);
  }
}

function shelve<Entry>(shelves: Shelf<Entry>[], texts: string[], after: number | undefined, mayBeEmpty: boolean) {
  const [head, tail] = [texts[0], texts[texts.length - 1]];
  let shelf = shelves.find((one) => one.head === head.length && one.tail === tail.length && one.after === after);
  if (!shelf) {
    shelf = { head: head.length, tail: tail.length, after, templates: new Map() };
    shelves.push(shelf);
  }
  const templates = shelf.templates.get(head + tail) ?? [];
  shelf.templates.set(head + tail, templates);
  let template = templates.find((one) => one.texts.join('/') === texts.join('/') && one.mayBeEmpty === mayBeEmpty);
  if (!template) {
    template = { texts, weight: texts.join('').length, mayBeEmpty, next: new RouteTrie() };
    templates.push(template);
  }
  return template.next;
}

function searchShelves<Entry>(shelves: Shelf<Entry>[], search: Search<Entry>, index: number): Hit<Entry> | undefined {
  const candidates: { template: Template<Entry>; text: string; folded: string; end: number }[] = [];
  for (const { head, tail, after, templates } of shelves) {
    const end = after === undefined ? index + 1 : search.segments.length - after;
    if (end < index) continue;
    let text = search.segments.slice(index, end).join('/');
    // A wildcard at the very end takes the trailing slash too.
    if (after === 0 && tail === 0 && search.trailingSlash && end > index) text += '/';
    if (text.length < head + tail) continue;
    const folded = fold(text);
    for (const template of templates.get(folded.slice(0, head) + folded.slice(text.length - tail)) ?? []) {
      candidates.push({ template, text, folded, end });
    }
  }
  candidates.sort((a, b) => b.template.weight - a.template.weight || a.end - b.end);
  for (const { template, text, folded, end } of candidates) {
    const empty = template.mayBeEmpty && text.length === template.weight;
    const captures = empty ? { values: [''], doubtful: false } : capture(template.texts, text, folded);
    const hit = captures && (search.lenient || !captures.doubtful) && template.next.search(search, end);
    if (!hit) continue;
    hit.values.unshift(...captures.values);
    hit.doubtful ||= captures.doubtful;
    return hit;
  }
  return undefined;
}
