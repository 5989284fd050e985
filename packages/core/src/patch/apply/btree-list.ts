const WIDTH = 64;

/** A leaf holds items, any other twig holds twigs. `size` counts the items below. */
interface TreeNode {
  size: number;
  leaf: boolean;
  entries: unknown[];
}

/**
 * A list that inserts and removes anywhere in logarithmic time. `splice` moves the whole tail, which would make many
 * operations on the front of one long array quadratic.
 */
export class BTreeList {
  #root = twigOf([], true);

  constructor(items: readonly unknown[]) {
    let level = items;
    for (let leaf = true; level.length > 0 && (leaf || level.length > 1); leaf = false) {
      const twigs: TreeNode[] = [];
      for (let i = 0; i < level.length; i += WIDTH) twigs.push(twigOf(level.slice(i, i + WIDTH), leaf));
      this.#root = twigs[0];
      level = twigs;
    }
  }

  get length(): number {
    return this.#root.size;
  }

  at(index: number): unknown {
    const { trail, offset } = this.#find(index);
    return trail[0].entries[offset];
  }

  set(index: number, item: unknown): void {
    const { trail, offset } = this.#find(index);
    trail[0].entries[offset] = item;
  }

  insert(index: number, item: unknown): void {
    const { trail, offset } = this.#find(index);
    trail[0].entries.splice(offset, 0, item);
    for (const twig of trail) twig.size++;
    for (const [height, twig] of trail.entries()) {
      if (twig.entries.length > 2 * WIDTH) this.#split(twig, trail[height + 1]);
    }
  }

  remove(index: number): void {
    const { trail, offset } = this.#find(index);
    trail[0].entries.splice(offset, 1);
    for (const twig of trail) twig.size--;
  }

  /** Makes `items` hold what the list holds. */
  writeTo(items: unknown[]): void {
    const write = ({ leaf, entries }: TreeNode) => {
      if (leaf) items.push(...entries);
      else (entries as TreeNode[]).forEach(write);
    };
    items.length = 0;
    write(this.#root);
  }

  /** The twigs from the leaf up to the root, and the index within that leaf. */
  #find(index: number): { trail: TreeNode[]; offset: number } {
    const trail = [this.#root];
    let offset = index;
    while (!trail[0].leaf) {
      const twigs = trail[0].entries as TreeNode[];
      let i = 0;
      while (i < twigs.length - 1 && offset >= twigs[i].size) offset -= twigs[i++].size;
      trail.unshift(twigs[i]);
    }
    return { trail, offset };
  }

  #split(twig: TreeNode, parent: TreeNode | undefined): void {
    const rest = twigOf(twig.entries.splice(WIDTH), twig.leaf);
    twig.size -= rest.size;
    if (parent) parent.entries.splice(parent.entries.indexOf(twig) + 1, 0, rest);
    else this.#root = twigOf([twig, rest], false);
  }
}

function twigOf(entries: unknown[], leaf: boolean): TreeNode {
  const size = leaf ? entries.length : (entries as TreeNode[]).reduce((sum, twig) => sum + twig.size, 0);
  return { size, leaf, entries };
}
