/** V8 keeps a property look-up fast for up to this many hidden classes. */
const MAX_FAST_CLASSES = 4;
/** Every object is sampled until this many have come, then one in `STRIDE`, a prime so as to miss no periodic input. */
const FIRST_OBJECTS = 256;
const STRIDE = 1009;

/**
 * Tells whether the objects that reach a subschema come in many hidden classes (lists of keys). While there are few,
 * looking properties up is several times quicker than a pass over the keys; with many it is up to 30 times slower.
 * This only picks between two complete checks. It keeps a few numbers, and nothing of any value or result.
 */
export class HiddenClassCounter {
  /** Once true, it stays so, as V8 does not go back either. */
  varied = false;
  countdown = 1;
  #looks = 0;
  readonly #hashes = new Set<number>();

  look(object: object): void {
    let hash = 0;
    for (const key in object)
      hash = (Math.imul(hash, 31) + key.length * 961 + key.charCodeAt(0) * 31 + key.charCodeAt(key.length - 1)) | 0;
    this.varied = this.#hashes.add(hash).size > MAX_FAST_CLASSES;
    this.countdown = ++this.#looks < FIRST_OBJECTS ? 1 : STRIDE;
  }
}
