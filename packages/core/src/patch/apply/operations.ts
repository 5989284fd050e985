import { indexOf, tokensOf } from '../../json/pointer.js';
import { isObject, type JsonObject, ownMember } from '../../json/value.js';
import { faultOf, type PatchFault } from '../messages.js';

/** One operation of a JSON Patch (RFC 6902). */
export type JsonPatchOperation =
  | { op: 'add' | 'replace' | 'test'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move' | 'copy'; from: string; path: string };

/** An operation that is well formed, with its pointers split. */
export interface Operation {
  op: JsonPatchOperation['op'];
  /** Its position in the patch as sent. */
  index: number;
  path: readonly string[];
  /** Empty but for `move` and `copy`. */
  from: readonly string[];
  value: unknown;
}

const NAMES: readonly unknown[] = ['add', 'remove', 'replace', 'move', 'copy', 'test'];
const NOWHERE: readonly string[] = [];

export function takesFrom(op: unknown): boolean {
  return op === 'move' || op === 'copy';
}

/** The well-formed operations of a patch. What is wrong with the others is added to `faults`. */
export function readOperations(patch: unknown, faults: PatchFault[]): Operation[] {
  const operations: Operation[] = [];
  if (!Array.isArray(patch)) {
    faults.push(faultOf('type.operations', '', { expected: ['array'] }));
    return operations;
  }
  for (let index = 0; index < patch.length; index++) {
    const operation = readOperation(patch[index], index, faults);
    if (operation) operations.push(operation);
  }
  return operations;
}

function readOperation(sent: unknown, index: number, faults: PatchFault[]): Operation | undefined {
  if (!isObject(sent)) {
    faults.push(faultOf('type.operation', `/${index}`, { expected: ['object'] }));
    return undefined;
  }
  const faultsBefore = faults.length;
  const op = ownMember(sent, 'op') as Operation['op'] | undefined;
  if (op === undefined) faults.push(faultOf('required.operand', `/${index}/op`));
  else if (!NAMES.includes(op)) faults.push(faultOf('enum.operation', `/${index}/op`, { allowed: [...NAMES] }));
  const path = readPointer(sent, 'path', index, faults);
  const from = takesFrom(op) ? readPointer(sent, 'from', index, faults) : NOWHERE;
  const takesValue = op === 'add' || op === 'replace' || op === 'test';
  const value = takesValue ? ownMember(sent, 'value') : undefined;
  if (takesValue && value === undefined) faults.push(faultOf('required.operand', `/${index}/value`));
  if (op === undefined || faults.length > faultsBefore) return undefined;
  if (op === 'move' && from.length < path.length && startsWith(path, from)) {
    faults.push(faultOf('not.inside', `/${index}/path`));
    return undefined;
  }
  return { op, index, path, from, value };
}

function readPointer(sent: JsonObject, name: 'path' | 'from', index: number, faults: PatchFault[]): readonly string[] {
  const text = ownMember(sent, name);
  const tokens = typeof text === 'string' ? tokensOf(text) : undefined;
  if (tokens) return tokens;
  const at = `/${index}/${name}`;
  if (text === undefined) faults.push(faultOf('required.operand', at));
  else if (typeof text === 'string') faults.push(faultOf('format.pointer', at, { format: 'json-pointer' }));
  else faults.push(faultOf('type.pointer', at, { expected: ['string'] }));
  return NOWHERE;
}

export function startsWith(tokens: readonly string[], prefix: readonly string[]): boolean {
  return prefix.length <= tokens.length && prefix.every((token, i) => token === tokens[i]);
}

/** Whether a token can name an item of an array. */
export function isPosition(token: string | undefined): boolean {
  return token !== undefined && (token === '-' || indexOf(token) !== undefined);
}

/** A `move` within one parent. If that is an array, the item keeps its schema and shows nothing of itself. */
export function isReordering({ op, from, path }: Operation): boolean {
  const positions = isPosition(from.at(-1)) && isPosition(path.at(-1));
  return op === 'move' && positions && from.length === path.length && startsWith(path, from.slice(0, -1));
}
