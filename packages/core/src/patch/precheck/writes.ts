import { getOrCreate } from '../../json/get-or-create.js';
import { pointer, valueAt } from '../../json/pointer.js';

export type PatchState = 'absent' | 'null' | 'removed' | 'value';

/** `moved` is a value from elsewhere in the resource; `merged` an object that keeps the properties it has. */
type Write = { value: unknown } | 'removed' | 'moved' | 'merged';

interface Branch {
  write?: Write;
  children?: Map<string, Branch>;
}

/** What a patch writes where, going by its pointers as they were sent. A later write wins. */
export class Writes {
  readonly pointers: string[] = [];
  readonly #root: Branch = {};
  /** The way to the last write. The next one is mostly its neighbour, and need not go down all of it again. */
  readonly #trail: [token: string, branch: Branch][] = [];

  /** `text` spells the tokens. It is passed in, so that a long name isn't read again for each property below it. */
  add(tokens: readonly string[], text: string, write: Write): void {
    this.pointers.push(text);
    const branch = this.#branchAt(tokens);
    branch.write = write;
    branch.children = undefined;
  }

  #branchAt(tokens: readonly string[]): Branch {
    const trail = this.#trail;
    let shared = 0;
    while (shared < trail.length && trail[shared][0] === tokens[shared]) shared++;
    trail.length = shared;
    let branch = trail.at(-1)?.[1] ?? this.#root;
    for (const token of tokens.slice(shared)) {
      branch.children ??= new Map();
      branch = getOrCreate(branch.children, token, () => ({}));
      trail.push([token, branch]);
    }
    return branch;
  }

  state(text: string): PatchState {
    const tokens = pointer.parse(text);
    let branch: Branch | undefined = this.#root;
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
