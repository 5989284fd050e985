// How Routepact's middleware is known in a router's stack, where another tool may have put a wrapper in its place.
import type { Contract, ContractTable } from '../../contract/contract.js';
import type { HttpOptions } from '../options/options.js';

export type Guarded<Incoming = never> = { options: HttpOptions<Incoming> } & (
  | { contract: Contract }
  | { table: ContractTable }
);

/** An enumerable string, because wrappers that copy or forward properties leave out symbols. */
const GUARDED = 'routepact.guarded';

/** Where shimmer, and so OpenTelemetry, and Sentry keep the function that they have wrapped. */
const ORIGINALS = ['__original', '__sentry_original__'];

/** The middleware that no document has listed yet. Nothing else tells of one that a wrapper hides. */
const unlisted = new Set<WeakRef<object>>();
const references = new WeakMap<object, WeakRef<object>>();
const collected = new FinalizationRegistry<WeakRef<object>>((reference) => unlisted.delete(reference));

/** Makes a middleware say what it guards. */
export function tagged<Middleware extends object, Incoming>(
  middleware: Middleware,
  guarded: Guarded<Incoming>,
): Middleware {
  const reference = new WeakRef(guarded);
  unlisted.add(reference);
  references.set(guarded, reference);
  collected.register(guarded, reference);
  return Object.assign(middleware, { [GUARDED]: guarded });
}

/** What a middleware guards; `undefined` for one that is not Routepact's, or whose wrapper hides that. */
export function guardedBy(middleware: unknown): Guarded | undefined {
  return (unwrapped(middleware) as { [GUARDED]?: Guarded } | undefined)?.[GUARDED];
}

/** The innermost function that wrappers lead to, or the first that says what it guards. */
export function unwrapped(middleware: unknown): object | undefined {
  const chain: object[] = [];
  for (let link = middleware; typeof link === 'function' && !chain.includes(link); link = originalOf(link)) {
    chain.push(link);
    if (GUARDED in link) break;
  }
  return chain.at(-1);
}

function originalOf(wrapper: object): unknown {
  return ORIGINALS.map((key) => Reflect.get(wrapper, key)).find(Boolean);
}

/** Notes that a middleware is accounted for: it is in a document, or another was mounted in its place. */
export function markListed(guarded: object | undefined): void {
  const reference = guarded && references.get(guarded);
  if (reference) unlisted.delete(reference);
}

/** Gives each middleware that is not accounted for, once. */
export function takeUnlisted(): Guarded[] {
  const all = [...unlisted].flatMap((reference) => (reference.deref() as Guarded | undefined) ?? []);
  unlisted.clear();
  return all;
}
