import { escapeToken } from '../../json/pointer.js';
import { isPlainObject, type JsonObject, Kind, propertyNames, setProperty } from '../../json/value.js';
import type { StaticPathSchema } from './path-schema.js';
import type { PatchPrecheck } from './precheck.js';
import type { Writes } from './writes.js';

/** Prechecks a merge patch or plain JSON, whose objects are partial. Returns it without what is stripped. */
export function precheckMergePatch(
  body: unknown,
  nullRemoves: boolean,
  precheck: PatchPrecheck,
  writes: Writes,
): unknown {
  const path: string[] = [];

  function check(sent: unknown, target: StaticPathSchema, pointer: string): unknown {
    if (isPlainObject(sent) && target.kinds & Kind.object) return checkProperties(sent, target, pointer);
    const value = precheck.take(sent, target, pointer, path.length);
    precheck.checkValue(value, target, pointer);
    writes.add(path, pointer, { value });
    return value;
  }

  function checkProperties(sent: JsonObject, parent: StaticPathSchema, pointer: string): JsonObject {
    const kept: JsonObject = {};
    if (!precheck.allowsDepth(path.length, pointer)) return kept;
    const names = propertyNames(sent);
    if (names.length === 0 && path.length > 0) writes.add(path, pointer, 'merged');
    for (const name of names) {
      if (precheck.full) break;
      path.push(name);
      const value = checkProperty(sent[name], parent, name, `${pointer}/${escapeToken(name)}`);
      if (value !== undefined) setProperty(kept, name, value);
      path.pop();
    }
    return kept;
  }

  function checkProperty(sent: unknown, parent: StaticPathSchema, name: string, pointer: string): unknown {
    const removes = sent === null && nullRemoves;
    if (!precheck.admits(parent, name, removes ? 'remove' : 'write', pointer)) return undefined;
    const target = precheck.child(parent, name);
    if (target.readOnly) {
      if (precheck.schema.options.readOnly !== 'strip') precheck.refuse('readOnly', pointer);
      return undefined;
    }
    if (!removes) return check(sent, target, pointer);
    precheck.checkRemoval(parent, name, pointer);
    writes.add(path, pointer, 'removed');
    return null;
  }

  if (precheck.root.readOnly) precheck.refuse('readOnly', '');
  return check(body, precheck.root, '');
}
