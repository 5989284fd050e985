import { escapeToken } from '../../json/pointer.js';
import { changeProperties, isPlainObject, type JsonObject, Kind } from '../../json/value.js';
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
    precheck.checkValue(value, target, pointer, path);
    writes.add(path, pointer, { value });
    return value;
  }

  function checkProperties(sent: JsonObject, parent: StaticPathSchema, pointer: string): JsonObject {
    if (!precheck.allowsDepth(path.length, pointer)) return {};
    let isEmpty = true;
    const kept = changeProperties(sent, !precheck.isOwnBody, (value, name) => {
      isEmpty = false;
      if (precheck.full) return undefined;
      path.push(name);
      const checked = checkProperty(value, parent, name, `${pointer}/${escapeToken(name)}`);
      path.pop();
      return checked;
    });
    if (isEmpty && path.length > 0) writes.add(path, pointer, 'merged');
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
    precheck.checkRemoval(parent, path, pointer);
    writes.add(path, pointer, 'removed');
    return null;
  }

  if (precheck.root.readOnly) precheck.refuse('readOnly', '');
  return check(body, precheck.root, '');
}
