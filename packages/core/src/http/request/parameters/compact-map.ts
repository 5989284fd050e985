/** A map that makes no hash table for one entry. Each level of a name such as `a[b][c]` has one, and a form may have 300,000. */
export class CompactMap<Value> {
  #firstName: string | undefined;
  #firstValue: Value | undefined;
  #all: Map<string, Value> | undefined;

  constructor(entries: Iterable<readonly [string, Value]> | undefined = undefined) {
    if (entries) this.#all = new Map(entries);
  }

  get firstName(): string | undefined {
    return this.#firstName ?? this.#all?.keys().next().value;
  }

  get(name: string): Value | undefined {
    if (this.#all) return this.#all.get(name);
    return this.#firstName === name ? this.#firstValue : undefined;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, value: Value): this {
    if (!this.#all && this.#firstName === undefined) {
      this.#firstName = name;
      this.#firstValue = value;
    } else {
      this.#all ??= new Map(this.entries());
      this.#all.set(name, value);
    }
    return this;
  }

  entries(): [name: string, value: Value][] {
    if (this.#all) return [...this.#all];
    return this.#firstName === undefined ? [] : [[this.#firstName, this.#firstValue as Value]];
  }
}
