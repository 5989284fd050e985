import { isPosition, type Operation } from '../apply/operations.js';

/** What the rest of a patch may do to a value: nothing, change a part of it, or take it away. */
export type LaterEffect = 'final' | 'edited' | 'overwritten';

interface TrieNode {
  overwritten: boolean;
  children: Map<string, TrieNode>;
}

/**
 * Tells what the later operations of a JSON Patch do to a path. Only the result must be valid, so the precheck
 * validates a value only if no later operation changes it.
 */
export class LaterWrites {
  readonly #root: TrieNode = { overwritten: false, children: new Map() };
  /** Where items come and go, any two positions in an array may mean the same item. */
  readonly #shifts: boolean;
  #isEmpty = true;

  constructor(operations: readonly Operation[]) {
    this.#shifts = operations.some(
      ({ op, path, from }) =>
        (op !== 'replace' && op !== 'test' && isPosition(path.at(-1))) || (op === 'move' && isPosition(from.at(-1))),
    );
  }

  /** An insertion into a list changes the list, and overwrites nothing. */
  add(tokens: readonly string[], inserts: boolean): void {
    let branch = this.#root;
    for (const token of inserts ? tokens.slice(0, -1) : tokens) {
      const child = branch.children.get(this.#keyOf(token)) ?? { overwritten: false, children: new Map() };
      branch.children.set(this.#keyOf(token), child);
      branch = child;
    }
    branch.overwritten ||= !inserts;
    this.#isEmpty = false;
  }

  effectOn(tokens: readonly string[]): LaterEffect {
    let branch = this.#isEmpty ? undefined : this.#root;
    for (const token of tokens) {
      if (!branch || branch.overwritten) break;
      branch = branch.children.get(this.#keyOf(token));
    }
    if (!branch) return 'final';
    return branch.overwritten ? 'overwritten' : 'edited';
  }

  #keyOf(token: string): string {
    return this.#shifts && isPosition(token) ? '-' : token;
  }
}
