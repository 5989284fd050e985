import { exactKindOf } from '../../json/bigints.js';
import { escapeToken, pointerOf, type Token } from '../../json/pointer.js';
import { nearestName } from '../../json/spelling.js';
import {
  hasChildren,
  isContainer,
  isObject,
  isOwn,
  type JsonObject,
  propertiesBefore,
  setProperty,
} from '../../json/value.js';
import { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { Feature, reaches } from '../../schema/analysis/features.js';
import { isRequired } from '../../schema/analysis/static.js';
import type { Params } from '../../schema/issue.js';
import { typeNames } from '../../schema/plan/type-names.js';
import { jsonFormOf } from '../apply/json-form.js';
import { issueOf, type PatchIssue } from '../messages.js';
import type { ResourceSchema } from '../schema/resource-schema.js';
import { zodMayAccept } from '../schema/zod-verdicts.js';
import { StaticPathSchema } from './path-schema.js';

export type Access = 'write' | 'remove';

/** The checks that all patch formats share before the handler runs. Pointers lead into the sent body. */
export class PatchPrecheck {
  readonly issues: PatchIssue[] = [];
  readonly root: StaticPathSchema;

  constructor(
    readonly schema: ResourceSchema,
    private readonly context: unknown,
    /** Nobody else holds the sent value, and it is plain JSON, so only what is stripped from needs a copy. */
    readonly isOwnBody = false,
    /** The same patch has passed before. A rule that reads the app's state might refuse it now. */
    private readonly isRepeat = false,
  ) {
    this.root = new StaticPathSchema(schema.applicable.possible, schema.root, new Map());
  }

  /** One more issue than is reported shows that the list was cut. */
  get full(): boolean {
    return this.issues.length > this.schema.maxIssues;
  }

  refuse(code: string, pointer: string, params: Params = {}): void {
    this.issues.push({ code, pointer, params, schemaPointer: '' });
  }

  child(parent: StaticPathSchema, key: Token): StaticPathSchema {
    return parent.child(key, this.schema.unknown !== 'allow');
  }

  /** Whether a property may be written or removed. If not, it is either refused here or to be dropped. */
  admits(parent: StaticPathSchema, name: string, access: Access, pointer: string): boolean {
    if (name === '__proto__') {
      this.issues.push(issueOf('forbiddenKey.pointer', pointer));
      return false;
    }
    if (!parent.isUnknown(name)) return true;
    const { unknown } = this.schema;
    const refused = access === 'write' && parent.refuses(name);
    if (unknown === 'reject' || refused) this.refuseUnknown(parent, name, pointer);
    return unknown === 'allow' && !refused;
  }

  refuseUnknown(parent: StaticPathSchema, name: string, pointer: string): void {
    const suggestion = this.full ? undefined : nearestName(name, parent.applicable.declaredNames());
    this.refuse('additionalProperties', pointer, suggestion === undefined ? {} : { suggestion });
  }

  checkRemoval(parent: StaticPathSchema, path: readonly string[], pointer: string): void {
    if (isRequired(parent.node, path[path.length - 1]) && !this.#isAcceptedByZod(path, undefined))
      this.issues.push(issueOf('required.removal', pointer));
  }

  /** False, with an issue, where a container at this depth is one too many. */
  allowsDepth(depth: number, pointer: string): boolean {
    const limit = this.schema.depth;
    if (depth >= limit) this.issues.push(issueOf('depth.nesting', pointer, { limit }));
    return depth < limit;
  }

  /** A sent value that nobody else holds, without the unknown properties. `depth` is the number of containers around it. */
  take(sent: unknown, target: StaticPathSchema, pointer: string, depth: number): unknown {
    if (isContainer(sent)) return this.#copy(sent, target, pointer, depth, []);
    return this.schema.checker.codecs?.exactIntegers ? sent : jsonFormOf(sent);
  }

  /** `path` leads from `pointer` to the value. It is spelt out only for an issue. */
  #copy(sent: unknown, target: StaticPathSchema, pointer: string, depth: number, path: Token[]): unknown {
    const value = jsonFormOf(sent);
    if (!isContainer(value)) return value;
    if (this.full) return null;
    if (depth >= this.schema.depth && !this.allowsDepth(depth, pointer + pointerOf(path))) return null;
    return Array.isArray(value)
      ? this.#copyItems(value, target, pointer, depth, path)
      : this.#copyProperties(value, target, pointer, depth, path);
  }

  #copyItems(items: unknown[], target: StaticPathSchema, pointer: string, depth: number, path: Token[]): unknown[] {
    let copy = this.isOwnBody ? items : items.slice();
    const keepsLeaves = this.isOwnBody && depth + 1 < this.schema.depth;
    for (let i = 0; i < items.length; i++) {
      if (!(keepsLeaves ? hasChildren(items[i]) : isContainer(items[i]))) continue;
      const item = this.#copyChild(items[i], i, target, pointer, depth, path);
      if (item === items[i]) continue;
      if (copy === items) copy = items.slice();
      copy[i] = item;
    }
    return copy;
  }

  /** This is `changeProperties`, written out so that a large patch needs no closure for each object. */
  #copyProperties(object: JsonObject, target: StaticPathSchema, pointer: string, depth: number, path: Token[]) {
    let copy: JsonObject | undefined = this.isOwnBody ? undefined : {};
    for (const name in object) {
      const old = object[name];
      if (!isOwn.call(object, name) || old === undefined) continue;
      let value = this.full || !this.#keeps(target, name, pointer, path) ? undefined : old;
      if (isContainer(value)) value = this.#copyChild(value, name, target, pointer, depth, path);
      if (value !== old) copy ??= propertiesBefore(name, object);
      if (copy && value !== undefined) setProperty(copy, name, value);
    }
    return copy ?? object;
  }

  #copyChild(child: unknown, key: Token, parent: StaticPathSchema, pointer: string, depth: number, path: Token[]) {
    path.push(key);
    const copy = this.#copy(child, this.child(parent, key), pointer, depth + 1, path);
    path.pop();
    return copy;
  }

  #keeps(parent: StaticPathSchema, name: string, pointer: string, path: Token[]): boolean {
    if (name !== '__proto__') {
      if (!parent.isUnknown(name)) return true;
      if (this.schema.unknown !== 'reject' && !parent.refuses(name)) return this.schema.unknown === 'allow';
    }
    return this.admits(parent, name, 'write', pointer + pointerOf([...path, name]));
  }

  /** Checks a value that will stand in the result as it is, at `path`. Rules that read other properties wait for `apply`. */
  checkValue(value: unknown, target: StaticPathSchema, pointer: string, path?: readonly string[]): void {
    if (this.full || this.isRepeat || target.node.steps.length === 0) return;
    if (!reaches(target.node, Feature.dataReference)) {
      for (const issue of this.#issuesOf(value, target, path)) {
        this.issues.push({ ...issue, pointer: pointer + issue.pointer });
      }
    } else if (this.checkKind(value, target, pointer) && isContainer(value)) {
      for (const [key, child] of isObject(value) ? Object.entries(value) : value.entries()) {
        this.checkValue(child, this.child(target, key), `${pointer}/${escapeToken(key)}`);
      }
    }
  }

  #issuesOf(value: unknown, { node }: StaticPathSchema, path: readonly string[] | undefined): readonly PatchIssue[] {
    const { checker, maxIssues, zod } = this.schema;
    const call = { context: this.context, maxIssues: maxIssues + 1 };
    if (!checker.passes(node, value, call))
      return this.#isAcceptedByZod(path, value) ? [] : checker.explain(node, value, call);
    const decoded = zod ? undefined : checker.codecs?.decode(value, call, ApplicableSchemas.of([node]));
    return decoded?.valid === false ? decoded.issues : [];
  }

  checkKind(value: unknown, { kinds }: StaticPathSchema, pointer: string, path?: readonly string[]): boolean {
    const fits = (kinds & exactKindOf(value)) !== 0;
    if (!fits && !this.#isAcceptedByZod(path, value)) this.refuse('type', pointer, { expected: typeNames(kinds) });
    return fits;
  }

  #isAcceptedByZod(path: readonly string[] | undefined, value: unknown): boolean {
    const { zod } = this.schema;
    return zod !== undefined && path !== undefined && zodMayAccept(zod, path, value);
  }
}
