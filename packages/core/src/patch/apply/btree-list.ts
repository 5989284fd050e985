const WIDTH = 64;

/** The entries of a leaf are items, and those of any other node are nodes. `size` counts the items below. */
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
  #root = createTreeNode([], true);

  constructor(items: readonly unknown[]) {
    let level = items;
    for (let leaf = true; level.length > 0 && (leaf || level.length > 1); leaf = false) {
      const nodes: TreeNode[] = [];
      for (let i = 0; i < level.length; i += WIDTH) nodes.push(createTreeNode(level.slice(i, i + WIDTH), leaf));
      this.#root = nodes[0];
      level = nodes;
    }
  }

  get length(): number {
    return this.#root.size;
  }

  at(index: number): unknown {
    const { ancestors, offset } = this.#find(index);
    return ancestors[0].entries[offset];
  }

  set(index: number, item: unknown): void {
    const { ancestors, offset } = this.#find(index);
    ancestors[0].entries[offset] = item;
  }

  insert(index: number, item: unknown): void {
    const { ancestors, offset } = this.#find(index);
    ancestors[0].entries.splice(offset, 0, item);
    for (const node of ancestors) node.size++;
    for (const [height, node] of ancestors.entries()) {
      if (node.entries.length > 2 * WIDTH) this.#split(node, ancestors[height + 1]);
    }
  }

  remove(index: number): void {
    const { ancestors, offset } = this.#find(index);
    ancestors[0].entries.splice(offset, 1);
    for (const node of ancestors) node.size--;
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

  /** The nodes from the leaf up to the root, and the index within that leaf. */
  #find(index: number): { ancestors: TreeNode[]; offset: number } {
    const ancestors = [this.#root];
    let offset = index;
    while (!ancestors[0].leaf) {
      const nodes = ancestors[0].entries as TreeNode[];
      let i = 0;
      while (i < nodes.length - 1 && offset >= nodes[i].size) offset -= nodes[i++].size;
      ancestors.unshift(nodes[i]);
    }
    return { ancestors, offset };
  }

  #split(node: TreeNode, parent: TreeNode | undefined): void {
    const rest = createTreeNode(node.entries.splice(WIDTH), node.leaf);
    node.size -= rest.size;
    if (parent) parent.entries.splice(parent.entries.indexOf(node) + 1, 0, rest);
    else this.#root = createTreeNode([node, rest], false);
  }
}

function createTreeNode(entries: unknown[], leaf: boolean): TreeNode {
  const size = leaf ? entries.length : (entries as TreeNode[]).reduce((sum, node) => sum + node.size, 0);
  return { size, leaf, entries };
}
