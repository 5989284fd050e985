import { type ParameterStyle, resolveStyles, SIMPLE, type Style, type StyleName } from '../../../contract/styles.js';
import type { JsonObject } from '../../../json/value.js';
import type { Checker } from '../../../schema/checkers/checker.js';
import type { RawIssue } from '../../../schema/issue.js';
import { ANYTHING } from '../../../schema/plan/node.js';
import { Coercer, type Rules, readJson } from './coerce.js';
import { CompactMap } from './compact-map.js';
import { DecodedValue, issueAt, ParameterTree, RawParameter, type RawValue } from './fields.js';
import { ParameterSchema } from './parameter-schema.js';
import { type AmbiguousParameter, ambiguousParameters } from './second-reading.js';

export interface ReaderSettings {
  checker: Checker;
  styles?: Readonly<Record<string, ParameterStyle>>;
  limits: { parameters: number; depth: number };
  unsafeIntegers: 'reject' | 'round';
}

export interface Reading {
  /** The value to validate. Text that can't be converted is still text. */
  value: JsonObject;
  /** Issues of reading. What the checker finds at or below their pointers follows from them, and is to be dropped. */
  issues: RawIssue[];
}

const NO_PROPERTIES = new CompactMap<RawParameter>();

/** What the readers of all request parts share: the schema, the styles, the limits and the conversion. */
export class ParameterReader {
  readonly root: ParameterSchema;
  readonly styles: ReadonlyMap<string, Style>;
  readonly limits: ReaderSettings['limits'];
  readonly #rules: Rules;
  readonly #hasNoJsonSchema: boolean;
  readonly #checker: Checker;
  readonly #ambiguous: readonly AmbiguousParameter[];

  constructor({ checker, styles, limits, unsafeIntegers }: ReaderSettings, usual: StyleName, inForm = false) {
    this.root = ParameterSchema.rootOf(checker);
    this.styles = resolveStyles(styles, usual);
    this.limits = limits;
    this.#hasNoJsonSchema = checker.root === undefined;
    this.#checker = checker;
    this.#rules = {
      inForm,
      takesJson: usual === 'form',
      depth: limits.depth,
      unsafeIntegers: checker.codecs?.exactIntegers ? 'bigint' : unsafeIntegers,
    };
    this.#ambiguous = usual === 'form' ? ambiguousParameters(this.root, this.styles) : [];
  }

  /** Browsers and proxies add headers and cookies of their own. Those are read only if the schema mentions them. */
  mentions(name: string): boolean {
    return this.root.mentions.has(name) || this.declaresNothing;
  }

  /** A schema without any declared name is about all of them. */
  get declaresNothing(): boolean {
    const { names, patterns, closed, listed } = this.root;
    return names.size === 0 && patterns.length === 0 && !closed && !listed;
  }

  start(): ParameterTree {
    return new ParameterTree(this.limits.depth);
  }

  /** Adds what a decoder gave, or the issue that it gave nothing. */
  add(
    tree: ParameterTree,
    path: readonly string[],
    value: RawValue | undefined,
    style?: Style,
    charset?: string,
  ): void {
    if (value === undefined) tree.refuse(path, 'encoding', charset === undefined ? {} : { charset });
    else if (style?.content === 'json' && typeof value === 'string') this.#addJson(tree, path, value);
    // Where there is no schema to ask, a style is the only sign of a list.
    else if (this.#hasNoJsonSchema && style && style !== SIMPLE && !style.content && this.root.child(path[0]).open)
      tree.add([...path, ''], value);
    else tree.add(path, value);
  }

  #addJson(tree: ParameterTree, path: readonly string[], text: string): void {
    if (text === '' && this.#rules.inForm) return;
    tree.add(path, new DecodedValue(readJson(text, path, this.#rules, tree.issues), true));
  }

  /**
   * Clients write some values in ways that can also mean something else, such as `n=` for `null`. Those are only
   * understood in a second reading, which is made where the schema refuses the first.
   */
  finish(tree: ParameterTree): Reading {
    const { issues } = tree;
    const fields = tree.root.properties ?? NO_PROPERTIES;
    const unconverted = this.root.preprocess && this.#unconverted(fields, [...issues]);
    if (unconverted) return unconverted;
    if (this.#checker.isStandardSchema) this.#keepPreprocessed(tree.root, this.root);
    const issuesOfDecoding = issues.length;
    const first = new Coercer(this.#rules, issues, 'first');
    const reading = { value: first.object(fields, this.root), issues };
    const reread = this.#reread(tree);
    if (!(reread || first.isAmbiguous) || !this.#isRefused(reading)) return reading;
    issues.length = issuesOfDecoding;
    return { value: new Coercer(this.#rules, issues, 'second').object(reread ?? fields, this.root), issues };
  }

  /** A `preprocess` around the whole part gets text, unless the schema then refuses it. */
  #unconverted(fields: CompactMap<RawParameter>, issues: RawIssue[]): Reading | undefined {
    const reading = { value: this.#asSent(fields, issues), issues };
    return this.#isRefused(reading) ? undefined : reading;
  }

  /** Settles the lists and objects that a `preprocess` is to get with their text unconverted. */
  #keepPreprocessed({ properties }: RawParameter, schema: ParameterSchema): void {
    for (const [name, field] of properties?.entries() ?? []) {
      if (!field.properties && !field.isList && field.values.length < 2) continue;
      const child = schema.child(name);
      const issues: RawIssue[] = [];
      const sent = child.preprocess && this.#asSent(new CompactMap([[name, field]]), issues)[name];
      if (sent !== undefined && issues.length === 0 && child.staysAsSent(sent))
        properties?.set(name, new RawParameter([new DecodedValue(sent, true)]));
      else this.#keepPreprocessed(field, child);
    }
  }

  #asSent(fields: CompactMap<RawParameter>, issues: RawIssue[]): JsonObject {
    return new Coercer(this.#rules, issues, 'first').object(fields, ParameterSchema.rootOf(this.#checker, ANYTHING));
  }

  /** The fields of the second reading, where they differ. */
  #reread(tree: ParameterTree): CompactMap<RawParameter> | undefined {
    let fields: CompactMap<RawParameter> | undefined;
    for (const { name, reread } of this.#ambiguous) {
      const field = reread(tree);
      if (field) fields = (fields ?? new CompactMap(tree.root.properties?.entries())).set(name, field);
    }
    return fields;
  }

  /** A default may make up for what is missing, and another library may convert text itself, so `passes` is not enough. */
  #isRefused({ value, issues }: Reading): boolean {
    if (issues.length > 0) return true;
    if (this.root.passes(value)) return false;
    const result = this.#checker.run(value, { maxIssues: 1 });
    if (!(result instanceof Promise)) return !result.valid;
    // An async schema can't answer in time, so the first reading stands. The check itself will meet any error again.
    result.catch(() => {});
    return false;
  }

  tooMany(): Reading {
    return { value: {}, issues: [issueAt([], 'size', { limit: this.limits.parameters, unit: 'parameters' })] };
  }
}
