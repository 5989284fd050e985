import { findByMediaType, type MediaType, parseMediaType } from './media-type.js';

type Parameter = readonly [name: string, value: string];

/** One key of `content`. */
interface Variant<Entry> {
  key: string;
  parameters: readonly Parameter[];
  entry: Entry;
}

/** `charset` and `boundary` say how a body is written down, not what it holds, so they never choose. */
export function choosingParameters({ parameters }: MediaType): Parameter[] {
  return Object.entries(parameters).filter(([name]) => name !== 'charset' && name !== 'boundary') as Parameter[];
}

/** The entries of a `content`, found by a message's media type and its parameters. */
export class MediaTypeTable<Entry> {
  readonly entries: Entry[] = [];
  readonly #byRange = new Map<string, Variant<Entry>[]>();

  /** `create` is not called for a key that says the same as an earlier one. */
  constructor(keys: readonly string[], create: (key: string, range: string) => Entry) {
    for (const key of keys) {
      const media = parseMediaType(key);
      const parameters = choosingParameters(media);
      const variants = this.#byRange.get(media.type) ?? [];
      const isSame = (other: Variant<Entry>) =>
        other.parameters.length === parameters.length && exactCount(other, media) === parameters.length;
      if (variants.some(isSame)) continue;
      const entry = create(key, media.type);
      this.entries.push(entry);
      this.#byRange.set(media.type, [...variants, { key, parameters, entry }]);
    }
  }

  /** What a refusal lists: with parameters where they choose, and fit for a header. */
  get offered(): string[] {
    return [...this.#byRange].flatMap(([range, variants]) =>
      variants.length === 1 ? range : variants.map(({ key }) => key.trim().replace(/[^ -~]/g, '?')),
    );
  }

  find(media: MediaType): Entry | undefined {
    const variants = findByMediaType(this.#byRange, media.type);
    if (!variants) return undefined;
    return (choose(variants, media) ?? this.#underWildcard(media, variants))?.entry;
  }

  /** A range such as `text/*` also takes the values that no key of a narrower one offers. */
  #underWildcard(media: MediaType, tried: Variant<Entry>[]): Variant<Entry> | undefined {
    const wider = [...this.#byRange].filter(
      ([range, variants]) => range.includes('*') && variants !== tried && choose(variants, media),
    );
    const variants = findByMediaType(new Map(wider), media.type);
    return variants && choose(variants, media);
  }
}

/** Among the keys of one type. A key that has its type to itself takes any parameters. */
function choose<Entry>(variants: readonly Variant<Entry>[], media: MediaType): Variant<Entry> | undefined {
  if (variants.length === 1) return variants[0];
  const isGiven = ([name, value]: Parameter) => media.parameters[name]?.toLowerCase() === value.toLowerCase();
  // Letter case only decides between keys that differ in nothing else.
  const [best] = variants
    .filter(({ parameters }) => parameters.every(isGiven))
    .sort((a, b) => b.parameters.length - a.parameters.length || exactCount(b, media) - exactCount(a, media));
  if (best) return best;
  // A sender that leaves parameters out gets the first key that offers all those that it did give.
  const names = new Set(variants.flatMap(({ parameters }) => parameters.map(([name]) => name)));
  const givenCount = [...names].filter((name) => media.parameters[name] !== undefined).length;
  return variants.find(({ parameters }) => parameters.filter(isGiven).length === givenCount);
}

function exactCount({ parameters }: Variant<unknown>, media: MediaType): number {
  return parameters.filter(([name, value]) => media.parameters[name] === value).length;
}
