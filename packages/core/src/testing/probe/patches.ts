import { childOf, pointerOf, type Token, valueAt } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import { pathsIn, withValueAt } from './edits.js';
import type { Random } from './values/random.js';

/** Turns a generated resource into the body of a patch. */
export interface PatchForm {
  /** A patch that writes all of the resource. */
  whole(resource: unknown): unknown;
  /** A patch that writes, removes or moves some of it. */
  some(resource: unknown, random: Random): unknown;
  /** A patch that makes one change to it. `undefined` removes what is there. */
  change(resource: unknown, path: readonly Token[], value: unknown): unknown;
  /** Bodies that break a rule of the format itself. */
  malformed: readonly unknown[];
}

const objectForm: PatchForm = {
  whole: (resource) => resource,
  some(resource, random) {
    if (!isObject(resource)) return resource;
    const kept = Object.entries(resource).filter(() => random.oneIn(2));
    return Object.fromEntries(kept.map(([name, value]) => [name, random.oneIn(8) ? null : value]));
  },
  change(resource, path, value) {
    if (path.length === 0 || !isObject(resource)) return withValueAt(resource, path, value);
    // An array is replaced whole, so within one a property is removed by leaving it out.
    const isInArray = path.some((token) => typeof token === 'number');
    const changed = withValueAt(resource, path, value === undefined && !isInArray ? null : value);
    return withValueAt({}, [path[0]], childOf(changed, path[0]));
  },
  malformed: [],
};

const operationsForm: PatchForm = {
  whole(resource) {
    if (!isObject(resource)) return [{ op: 'replace', path: '', value: resource }];
    return Object.entries(resource).map(([name, value]) => ({ op: 'add', path: pointerOf([name]), value }));
  },
  some(resource, random) {
    const paths = [...pathsIn(resource)];
    const count = paths.length > 0 ? random.between(1, 3) : 0;
    return Array.from({ length: count }, () => operationAt(resource, random.pick(paths), random.pick(paths), random));
  },
  change(resource, path, value) {
    if (value === undefined) return [{ op: 'remove', path: pointerOf(path) }];
    if (path.length <= 1) return [{ op: path.length === 0 ? 'replace' : 'add', path: pointerOf(path), value }];
    // The stored resource may lack the parents, and the app would answer 409 before it saw the value.
    return this.whole(objectForm.change(resource, path, value));
  },
  malformed: [{}, [{ op: 'rename', path: '' }], [{ op: 'replace', path: '' }], [{ op: 'remove', path: 'no-slash' }]],
};

function operationAt(resource: unknown, tokens: Token[], other: Token[], random: Random): object {
  const op = random.pick(['add', 'add', 'replace', 'replace', 'remove', 'test', 'copy', 'move']);
  const appends = op === 'add' && typeof tokens.at(-1) === 'number' && random.oneIn(2);
  const path = pointerOf(appends ? [...tokens.slice(0, -1), '-'] : tokens);
  if (op === 'remove') return { op, path };
  if (op === 'copy' || op === 'move') return { op, from: pointerOf(other), path };
  return { op, path, value: valueAt(resource, tokens) };
}

export function patchFormOf(mediaType: string): PatchForm {
  return mediaType === 'application/json-patch+json' ? operationsForm : objectForm;
}
