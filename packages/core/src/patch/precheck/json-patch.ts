import { pointerOf, type Token } from '../../json/pointer.js';
import type { JsonObject } from '../../json/value.js';
import { alwaysHoldsWriteOnly } from '../../schema/analysis/guarantees.js';
import { isReordering, type Operation, readOperations, startsWith, takesFrom } from '../apply/operations.js';
import { issueOf, type PatchIssue } from '../messages.js';
import { LaterWrites } from './later-writes.js';
import { StaticPathSchema } from './path-schema.js';
import type { Access, PatchPrecheck } from './precheck.js';
import type { Writes } from './writes.js';

/** Where a pointer leads in the schema. */
interface Route {
  parent: StaticPathSchema;
  key: Token | undefined;
  target: StaticPathSchema;
}

const OPEN_ROUTE: Route = { parent: StaticPathSchema.open, key: undefined, target: StaticPathSchema.open };

/** Prechecks a JSON Patch. Returns the operations that are not stripped, both parsed and as they were sent. */
export function precheckJsonPatch(
  body: unknown,
  precheck: PatchPrecheck,
  writes: Writes,
): { operations: Operation[]; sent: JsonObject[] } {
  const { issues } = precheck;
  const limit = precheck.schema.options.limits.operations;
  if (Array.isArray(body) && body.length > limit) {
    issues.push(issueOf('size.operations', '', { limit }));
    return { operations: [], sent: [] };
  }
  const operations = new JsonPatchPrecheck(readOperations(body, issues), precheck).run();
  const sent = operations.map(({ op, index, path, from, value }) => {
    if (op === 'move' && !startsWith(path, from)) writes.add(from, pointerOf(from), 'removed');
    if (op !== 'test')
      writes.add(path, pointerOf(path), op === 'remove' ? 'removed' : takesFrom(op) ? 'moved' : { value });
    return { ...(body as JsonObject[])[index], ...(value !== undefined && { value }) };
  });
  return { operations, sent };
}

class JsonPatchPrecheck {
  readonly #later: LaterWrites;

  constructor(
    private readonly operations: readonly Operation[],
    private readonly precheck: PatchPrecheck,
  ) {
    this.#later = new LaterWrites(operations);
  }

  /** Goes from the last operation to the first, so that each knows what comes after it. */
  run(): Operation[] {
    const { issues } = this.precheck;
    const found = [issues.splice(0)];
    const kept: Operation[] = [];
    for (const sent of this.operations.toReversed()) {
      const operation = this.#checkOperation(sent);
      if (operation) kept.push(operation);
      found.push(issues.splice(0, this.precheck.schema.maxIssues + 1));
      issues.length = 0;
    }
    const indexOf = ({ pointer }: PatchIssue) => Number.parseInt(pointer.slice(1), 10);
    for (const issue of found.flat().sort((a, b) => indexOf(a) - indexOf(b))) issues.push(issue);
    return kept.reverse();
  }

  /** `undefined` for an operation that is refused or stripped. */
  #checkOperation(operation: Operation): Operation | undefined {
    const { precheck } = this;
    const { op, index, path, from } = operation;
    const at = `/${index}/path`;
    if (!precheck.allowsDepth(path.length - 1, at) || !precheck.allowsDepth(from.length - 1, `/${index}/from`)) {
      return undefined;
    }
    if (op === 'test') {
      this.#checkRead(path, at, false);
      return { ...operation, value: precheck.take(operation.value, StaticPathSchema.open, `/${index}/value`, 0) };
    }
    const readable = takesFrom(op) && this.#checkRead(from, `/${index}/from`, isReordering(operation));
    const source = op === 'move' && readable ? this.#follow(from, 'remove', `/${index}/from`) : undefined;
    const route = this.#follow(path, op === 'remove' ? 'remove' : 'write', at);
    if (!route) return undefined;
    if (op === 'remove') this.#checkRemoval(route, path, at);
    const value = op === 'add' || op === 'replace' ? this.#takeValue(operation, route.target) : undefined;
    this.#later.add(path, op !== 'remove' && op !== 'replace' && route.parent.isList);
    if (source) {
      this.#checkRemoval(source, from, `/${index}/from`);
      this.#later.add(from, false);
    }
    return { ...operation, value };
  }

  #takeValue({ index, path, value: sent }: Operation, target: StaticPathSchema): unknown {
    const at = `/${index}/value`;
    const effect = this.#later.effectOn(path);
    // A value that is moved on or overwritten needn't fit here. `apply` finds unknown properties wherever it ends up.
    const value = this.precheck.take(sent, effect === 'overwritten' ? StaticPathSchema.open : target, at, path.length);
    if (effect === 'final') this.precheck.checkValue(value, target, at, path);
    else if (effect === 'edited') this.precheck.checkKind(value, target, at, path);
    return value;
  }

  #checkRemoval({ parent, key }: Route, tokens: readonly string[], at: string): void {
    if (this.#later.effectOn(tokens) === 'overwritten') return;
    if (tokens.length === 0) this.precheck.issues.push(issueOf('required.removal', at));
    else if (typeof key === 'string') this.precheck.checkRemoval(parent, tokens, at);
  }

  /** Follows the pointer of a write. `undefined` where that is refused or stripped. */
  #follow(tokens: readonly string[], access: Access, at: string): Route | undefined {
    const { precheck } = this;
    let route: Route = { ...OPEN_ROUTE, target: precheck.root };
    for (const token of tokens) {
      const parent = route.target;
      if (parent.readOnly) break;
      if (parent.writeOnly) {
        precheck.issues.push(issueOf('writeOnly.part', at));
        return undefined;
      }
      const key = parent.keyOf(token);
      if (key === null && this.#later.effectOn(tokens.slice(0, -1)) !== 'overwritten') {
        precheck.refuse('additionalProperties', at);
        return undefined;
      }
      const name = key === null ? token : key;
      if (typeof name === 'string' && !precheck.admits(parent, name, access, at)) return undefined;
      route = key === null || key === undefined ? OPEN_ROUTE : { parent, key, target: precheck.child(parent, key) };
    }
    if (!route.target.readOnly) return route;
    precheck.refuse('readOnly', at);
    return undefined;
  }

  #checkRead(tokens: readonly string[], at: string, reorders: boolean): boolean {
    const { precheck } = this;
    let target = precheck.root;
    for (const token of tokens) {
      if (target.writeOnly) break;
      const key = target.keyOf(token);
      if (token === '__proto__') return precheck.admits(target, token, 'write', at);
      if (key === null || (typeof key === 'string' && target.isUnknown(key))) {
        precheck.refuseUnknown(target, token, at);
        return false;
      }
      // No unknown property can be read, whatever may be written.
      target = key === undefined ? StaticPathSchema.open : target.child(key, true);
    }
    const secret = target.writeOnly || (!reorders && alwaysHoldsWriteOnly(target.node));
    if (secret) precheck.issues.push(issueOf('writeOnly.read', at));
    return !secret;
  }
}
