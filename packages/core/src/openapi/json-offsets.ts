import { getOrCreate } from '../json/get-or-create.js';
import { Tokenizer } from '../json/tokenizer.js';

interface Wanted {
  offset?: number;
  below: Map<string, Wanted>;
}

interface Open {
  wanted: Wanted;
  /** Of the next item; `undefined` in an object. */
  index: number | undefined;
}

const wanted = (): Wanted => ({ below: new Map() });

/** Where each path leads in valid JSON text, or the last place on its way. */
export function jsonOffsets(text: string, paths: readonly (readonly string[])[]): number[] {
  const root = wanted();
  const trails = paths.map((path) => {
    const trail = [root];
    for (const token of path) trail.push(getOrCreate(trail[trail.length - 1].below, token, wanted));
    return trail;
  });
  root.offset = text.search(/\S/);
  recordOffsets(new Tokenizer(text), root);
  return trails.map((trail) => trail.findLast(({ offset }) => offset !== undefined)?.offset ?? 0);
}

function recordOffsets(tokens: Tokenizer, root: Wanted): void {
  const open: Open[] = [];
  for (let current: Wanted | undefined = root; ; ) {
    if (current && tokens.take('[')) open.push({ wanted: current, index: 0 });
    else if (current && tokens.take('{')) open.push({ wanted: current, index: undefined });
    else tokens.skipValue();
    while (tokens.take(']') || tokens.take('}')) open.pop();
    tokens.take(',');
    const top = open.at(-1);
    if (!top || tokens.peek() === undefined) return;
    const offset = tokens.at;
    current = top.wanted.below.get(`${top.index === undefined ? tokens.name() : top.index++}`);
    if (current) current.offset = offset;
    tokens.take(':');
  }
}
