import { escapeToken } from '../../json/pointer.js';
import { isPlainObject, type JsonObject, Kind, propertyNames, setProperty } from '../../json/value.js';
import type { StaticPathSchema } from './path-schema.js';
import type { PatchPrecheck } from './precheck.js';
import type { Writes } from './writes.js';

/** Screens plain JSON or a merge patch, and gives it back less what is stripped. Its objects are partial. */
export function precheckMergePatch(
  body: unknown,
  nullRemoves: boolean,
  screening: PatchPrecheck,
  writes: Writes,
): unknown {
  const path: string[] = [];

  function screen(sent: unknown, target: StaticPathSchema, pointer: string): unknown {
    if (isPlainObject(sent) && target.kinds & Kind.object) return screenProperties(sent, target, pointer);
    const value = screening.take(sent, target, pointer, path.length);
    screening.checkValue(value, target, pointer);
    writes.add(path, pointer, { value });
    return value;
  }

  function screenProperties(sent: JsonObject, parent: StaticPathSchema, pointer: string): JsonObject {
    const kept: JsonObject = {};
    if (!screening.allowsDepth(path.length, pointer)) return kept;
    const names = propertyNames(sent);
    if (names.length === 0 && path.length > 0) writes.add(path, pointer, 'merged');
    for (const name of names) {
      if (screening.full) break;
      path.push(name);
      const value = screenProperty(sent[name], parent, name, `${pointer}/${escapeToken(name)}`);
      if (value !== undefined) setProperty(kept, name, value);
      path.pop();
    }
    return kept;
  }

  function screenProperty(sent: unknown, parent: StaticPathSchema, name: string, pointer: string): unknown {
    const removes = sent === null && nullRemoves;
    if (!screening.admits(parent, name, removes ? 'remove' : 'write', pointer)) return undefined;
    const target = screening.child(parent, name);
    if (target.readOnly) {
      if (screening.schema.options.readOnly !== 'strip') screening.refuse('readOnly', pointer);
      return undefined;
    }
    if (!removes) return screen(sent, target, pointer);
    screening.checkRemoval(parent, name, pointer);
    writes.add(path, pointer, 'removed');
    return null;
  }

  if (screening.root.readOnly) screening.refuse('readOnly', '');
  return screen(body, screening.root, '');
}
