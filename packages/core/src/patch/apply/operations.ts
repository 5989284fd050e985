import { indexOf, tokensOf } from '../../json/pointer.js';
import { isObject, type JsonObject, ownProperty } from '../../json/value.js';
import { issueOf, type PatchIssue } from '../messages.js';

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

/** Parses a JSON Patch into its well-formed operations. What is wrong with the others is added to `issues`. */
export function readOperations(patch: unknown, issues: PatchIssue[]): Operation[] {
  const operations: Operation[] = [];
  if (!Array.isArray(patch)) {
    issues.push(issueOf('type.operations', '', { expected: ['array'] }));
    return operations;
  }
  for (let index = 0; index < patch.length; index++) {
    const operation = readOperation(patch[index], index, issues);
    if (operation) operations.push(operation);
  }
  return operations;
}

function readOperation(sent: unknown, index: number, issues: PatchIssue[]): Operation | undefined {
  if (!isObject(sent)) {
    issues.push(issueOf('type.operation', `/${index}`, { expected: ['object'] }));
    return undefined;
  }
  const issuesBefore = issues.length;
  const op = ownProperty(sent, 'op') as Operation['op'] | undefined;
  if (op === undefined) issues.push(issueOf('required.operand', `/${index}/op`));
  else if (!NAMES.includes(op)) issues.push(issueOf('enum.operation', `/${index}/op`, { allowed: [...NAMES] }));
  const path = readPointer(sent, 'path', index, issues);
  const from = takesFrom(op) ? readPointer(sent, 'from', index, issues) : NOWHERE;
  const takesValue = op === 'add' || op === 'replace' || op === 'test';
  const value = takesValue ? ownProperty(sent, 'value') : undefined;
  if (takesValue && value === undefined) issues.push(issueOf('required.operand', `/${index}/value`));
  if (op === undefined || issues.length > issuesBefore) return undefined;
  if (op === 'move' && from.length < path.length && startsWith(path, from)) {
    issues.push(issueOf('not.inside', `/${index}/path`));
    return undefined;
  }
  return { op, index, path, from, value };
}

function readPointer(sent: JsonObject, name: 'path' | 'from', index: number, issues: PatchIssue[]): readonly string[] {
  const text = ownProperty(sent, name);
  const tokens = typeof text === 'string' ? tokensOf(text) : undefined;
  if (tokens) return tokens;
  const at = `/${index}/${name}`;
  if (text === undefined) issues.push(issueOf('required.operand', at));
  else if (typeof text === 'string') issues.push(issueOf('format.pointer', at, { format: 'json-pointer' }));
  else issues.push(issueOf('type.pointer', at, { expected: ['string'] }));
  return NOWHERE;
}

export function startsWith(tokens: readonly string[], prefix: readonly string[]): boolean {
  return prefix.length <= tokens.length && prefix.every((token, i) => token === tokens[i]);
}

/** Whether a token can name an item of an array. */
export function isPosition(token: string | undefined): boolean {
  return token !== undefined && (token === '-' || indexOf(token) !== undefined);
}

/** Whether this is a `move` within one array, which keeps the schema of the item and reveals nothing of it. */
export function isReordering({ op, from, path }: Operation): boolean {
  const positions = isPosition(from.at(-1)) && isPosition(path.at(-1));
  return op === 'move' && positions && from.length === path.length && startsWith(path, from.slice(0, -1));
}
