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
  readonly #root: TrieNode = {};
  /** The path of the last write. The next write is usually a sibling, so it can start from the shared prefix. */
  readonly #lastPath: [token: string, branch: TrieNode][] = [];

  /** `text` is the pointer of the tokens. It is passed in so that a long name isn't escaped again for each child. */
  add(tokens: readonly string[], text: string, write: Write): void {
    this.pointers.push(text);
    const branch = this.#branchAt(tokens);
    branch.write = write;
    branch.children = undefined;
  }

  #branchAt(tokens: readonly string[]): TrieNode {
    const ancestors = this.#lastPath;
    let shared = 0;
    while (shared < ancestors.length && ancestors[shared][0] === tokens[shared]) shared++;
    ancestors.length = shared;
    let branch = ancestors.at(-1)?.[1] ?? this.#root;
    for (const token of tokens.slice(shared)) {
      branch.children ??= new Map();
      branch = getOrCreate(branch.children, token, () => ({}));
      ancestors.push([token, branch]);
    }
    return branch;
  }

  state(text: string): PatchState {
    const tokens = pointer.parse(text);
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
