import { getOrCreate } from '../../json/get-or-create.js';
import { pointer, valueAt } from '../../json/pointer.js';

export type PatchState = 'absent' | 'null' | 'removed' | 'value';

/** `moved` is a value from elsewhere in the resource; `merged` an object that keeps the properties it has. */
type Write = { value: unknown } | 'removed' | 'moved' | 'merged';

interface TrieNode {
  write?: Write;
  children?: Map<string, TrieNode>;
}

/** Records what a patch writes at each pointer, for `patch.touched` and `patch.state()`. A later write wins. */
export class Writes {
  readonly pointers: string[] = [];
  /** For each write: how many tokens it shares with the one before, its other tokens, and what it writes. */
  readonly #log: (number | string | { write: Write })[] = [];
  readonly #lastPath: string[] = [];
  /** Most handlers never ask for a state, so this is built from the log when one does. */
  #root: TrieNode | undefined;

  /** `text` is the pointer of the tokens. It is passed in so that a long name isn't escaped again for each child. */
  add(tokens: readonly string[], text: string, write: Write): void {
    this.pointers.push(text);
    const last = this.#lastPath;
    let shared = 0;
    while (shared < last.length && last[shared] === tokens[shared]) shared++;
    this.#log.push(shared);
    for (let i = shared; i < tokens.length; i++) {
      last[i] = tokens[i];
      this.#log.push(tokens[i]);
    }
    if (last.length > tokens.length) last.length = tokens.length;
    this.#log.push({ write });
  }

  #buildTrie(): TrieNode {
    const path: TrieNode[] = [{}];
    for (const entry of this.#log) {
      const branch = path[path.length - 1];
      if (typeof entry === 'number') path.length = entry + 1;
      else if (typeof entry === 'string') {
        branch.children ??= new Map();
        path.push(getOrCreate(branch.children, entry, () => ({})));
      } else Object.assign(branch, entry, { children: undefined });
    }
    return path[0];
  }

  state(text: string): PatchState {
    const tokens = pointer.parse(text);
    this.#root ??= this.#buildTrie();
    let branch: TrieNode | undefined = this.#root;
    let state: PatchState = 'absent';
    for (let i = 0; branch && i <= tokens.length; i++) {
      if (i === tokens.length && branch.children) return 'value';
      if (branch.write) state = stateBelow(branch.write, tokens.slice(i));
      branch = branch.children?.get(tokens[i]);
    }
    return state;
  }
}

function stateBelow(write: Write, tokens: string[]): PatchState {
  if (write === 'removed') return 'removed';
  if (write === 'moved') return 'value';
  if (write === 'merged') return tokens.length === 0 ? 'value' : 'absent';
  const value = valueAt(write.value, tokens);
  if (value === undefined) return 'removed';
  return value === null ? 'null' : 'value';
}
