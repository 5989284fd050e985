import { pointerOf, type Token } from '../../../json/pointer.js';
import type { Params, RawIssue } from '../../../schema/issue.js';
import { CompactMap } from './compact-map.js';

/** A value that needs no conversion: a file, parsed JSON, or text that could not be read. */
export class DecodedValue {
  constructor(
    readonly value: unknown,
    /** It is the whole parameter, and not perhaps the only item of a list. */
    readonly whole = false,
  ) {}
}

/** Text in a style with separators. The schema chooses among the readings that it has: one text, items or properties. */
export class DelimitedValue {
  /** The readings that it has if its escaped commas separate too. */
  resplit: DelimitedValue | undefined;

  constructor(
    readonly text: string | undefined,
    readonly items: readonly string[] | undefined,
    readonly properties: readonly (readonly [name: string, text: string])[] | undefined,
  ) {}
}

/** `t[]` without `=`. By itself it is an empty list, as qs writes one; among other items it is an empty text. */
export const NO_ITEMS = new DelimitedValue('', [''], undefined);

/** What was sent for one name, decoded. */
export type RawValue = string | DecodedValue | DelimitedValue;

/** Shared, since each level of a name such as `a[b][c]` has no values of its own. */
const NO_VALUES: never[] = [];

/** All that was sent for one parameter or property, before the schema is asked. It has `values` or `properties`; both is an issue. */
export class RawParameter {
  values: readonly (RawValue | RawParameter)[];
  properties: CompactMap<RawParameter> | undefined;
  /** Written with `[]`, so that even one value is a list. */
  isList = false;

  constructor(values: (RawValue | RawParameter)[] = NO_VALUES) {
    this.values = values;
  }

  add(value: RawValue | RawParameter): void {
    if (this.values === NO_VALUES) this.values = [value];
    else (this.values as unknown[]).push(value);
  }

  property(name: string): RawParameter {
    this.properties ??= new CompactMap();
    let field = this.properties.get(name);
    if (!field) {
      field = new RawParameter();
      this.properties.set(name, field);
    }
    return field;
  }
}

export function issueAt(path: readonly Token[], code: string, params: Params = {}): RawIssue {
  return { code, pointer: pointerOf(path), params, schemaPointer: '' };
}

/** The fields of one request part. In a path, the empty name after the first stands for `[]`. */
export class ParameterTree {
  readonly root = new RawParameter();
  readonly issues: RawIssue[] = [];
  /** The parameters that count as absent because they were sent empty under `allowEmptyValue`. */
  emptyNames: Set<string> | undefined;
  readonly #depth: number;

  constructor(depth: number) {
    this.#depth = depth;
  }

  add(path: readonly string[], value: RawValue): void {
    if (path.length > this.#depth) {
      this.refuse([path[0]], 'depth', { limit: this.#depth });
      return;
    }
    let field = this.root.property(path[0]);
    for (let i = 1; i < path.length; i++) {
      if (path[i] !== '') field = field.property(path[i]);
      else {
        field.isList = true;
        if (i < path.length - 1) field = itemFor(field, path, i + 1);
      }
    }
    field.add(value);
  }

  /** Reports an issue, and leaves a placeholder, so that the property does not count as missing as well. */
  refuse(path: readonly string[], code: string, params?: Params): void {
    const list = path.indexOf('', 1);
    const named = path.slice(0, Math.min(list < 0 ? path.length : list, Math.max(this.#depth, 1)));
    const issue = issueAt(named, code, params);
    if (this.issues.at(-1)?.pointer !== issue.pointer) this.issues.push(issue);
    const field = named.reduce((parent, name) => parent.property(name), this.root);
    if (field.values.length === 0 && !field.properties) field.add(new DecodedValue('', true));
  }
}

/** `rows[][a]=1&rows[][b]=2&rows[][a]=3` is two rows: as in Rack, a name that comes again starts the next item. */
function itemFor(list: RawParameter, path: readonly string[], from: number): RawParameter {
  const last = list.values.at(-1);
  if (last instanceof RawParameter && path[from] !== '' && !holds(last, path, from)) return last;
  const item = new RawParameter();
  list.add(item);
  return item;
}

function holds(item: RawParameter, path: readonly string[], from: number): boolean {
  let field: RawParameter | undefined = item;
  for (let i = from; field && i < path.length; i++) field = path[i] === '' ? undefined : field.properties?.get(path[i]);
  return field !== undefined;
}
