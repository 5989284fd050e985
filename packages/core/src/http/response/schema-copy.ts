// Tuned for responses: the `http` benchmark measures it. A function that is written for one subschema sees few hidden
// classes, so V8 reads and writes their properties by offset, which the general copy of `json-form.ts` can't have.
import { getOrCreate } from '../../json/get-or-create.js';
import { changeProperties, isContainer, isOwn, type JsonObject, setProperty } from '../../json/value.js';
import { ApplicableSchemas, branchBesideNull } from '../../schema/analysis/applicable.js';
import { Feature, reaches } from '../../schema/analysis/features.js';
import type { PlanChecker } from '../../schema/checkers/plan-checker.js';
import { type Code, joined, js, NO_CODE, Unit } from '../../schema/generation/code.js';
import { switchOnName } from '../../schema/generation/objects.js';
import { codecsAt } from '../../schema/transform/codecs/places.js';
import type { PlanCodecs } from '../../schema/transform/codecs/plan-codecs.js';
import type { DisallowedProperties } from '../../schema/transform/disallowed.js';
import type { BodyEncoder, SchemaCopy } from './json-body.js';
import { copyValue, hasUsualProperties, tryCopy } from './json-form.js';

/** The state of one copy. The functions are shared between contracts, so they hold none. */
interface CopyCall {
  readonly codecs: PlanCodecs | undefined;
  readonly keepsBigints: boolean;
  readonly stripping: DisallowedProperties | undefined;
  /** What an app's keyword has thrown while a part was stripped. */
  failure: { error: unknown } | undefined;
}

type Copy = (value: unknown, key: string | number, depthLeft: number, call: CopyCall) => unknown;

/** With more names than this, the function would be too large for V8 to optimise. */
const MAX_NAMES = 200;

const copiesByStripping = new Map<string, WeakMap<ApplicableSchemas, Copy>>();

/**
 * Encodes a value, copies it to its JSON form and strips it as `plan` says, in one pass. `ownEncoder` is the one that
 * stands for the plan's codecs. The result is `undefined` where the steps must be taken one after another.
 */
export function createSchemaCopy(plan: PlanChecker, ownEncoder: BodyEncoder | undefined): SchemaCopy | undefined {
  if (!plan.generates || reaches(plan.root, Feature.dataReference)) return undefined;
  const stripping = plan.stripped;
  let copy: Copy | undefined;
  return (given, encode) => {
    const codecs = encode && encode === ownEncoder ? plan.codecs : undefined;
    // Where no codec applies, an app's own way with bigints holds.
    const keepsBigints = codecs ? !('toJSON' in BigInt.prototype) : encode !== undefined;
    const call: CopyCall = { codecs, keepsBigints, stripping, failure: undefined };
    const source = encode && !codecs ? encode(given) : given;
    const value = tryCopy((depthLeft) => {
      copy ??= copyFor(plan.rootSchemas(), stripping);
      return copy(source, '', depthLeft, call);
    });
    return { value, failure: call.failure };
  };
}

function copyFor(schemas: ApplicableSchemas, stripping: DisallowedProperties | undefined): Copy {
  const copies = getOrCreate(copiesByStripping, JSON.stringify(stripping?.kinds ?? null), () => new WeakMap());
  return getOrCreate(copies, schemas, () => {
    const known = knownInAdvance(schemas, stripping);
    if (known) return new CopyWriter(schemas, stripping).write(known);
    return (value, key, depthLeft, call) => copyInSteps(schemas, value, key, depthLeft, call);
  });
}

/** The subschemas that apply to an array or object here, or `undefined` where the value must be seen to tell. */
function knownInAdvance(given: ApplicableSchemas, stripping: DisallowedProperties | undefined) {
  // With nothing to encode or strip, the subschemas are only hints of what will come.
  const isHint = !stripping && !(given.features & Feature.codec);
  const schemas = isHint ? given.possible : given.resolve(branchBesideNull);
  const names = schemas.declaredNames();
  if (!schemas.describesChildren || schemas.tupleLength > 0 || names.length > MAX_NAMES) return undefined;
  if (isHint) return schemas;
  const isDecided =
    schemas.branchings.every((step) => branchBesideNull(step).length === 1) &&
    schemas.propertySteps.every(({ patterned }) => patterned.length === 0) &&
    codecsAt(schemas).length === 0 &&
    (!stripping || [...names, otherThan(names)].every((name) => stripping.drops(schemas, name) !== undefined));
  return isDecided ? schemas : undefined;
}

/** A name that stands for all those that are not declared. */
function otherThan(names: readonly string[]): string {
  let other = '*';
  while (names.includes(other)) other += '*';
  return other;
}

/** Takes one step after another, for a part that no generated function handles. */
function copyInSteps(schemas: ApplicableSchemas, value: unknown, key: string | number, depth: number, call: CopyCall) {
  const copy =
    call.codecs && schemas.features & Feature.codec
      ? copyValue(call.codecs.encode(value, undefined, schemas), key, depth, true)
      : copyValue(value, key, depth, call.keepsBigints);
  return strip(schemas, copy, call);
}

/** For what a `toJSON` has given, to which no second one is applied. */
function copyUnusualForm(schemas: ApplicableSchemas, form: unknown, depthLeft: number, call: CopyCall): unknown {
  return copyInSteps(schemas, { toJSON: () => form }, '', depthLeft, call);
}

function strip(schemas: ApplicableSchemas, copy: unknown, call: CopyCall): unknown {
  if (!call.stripping || !isContainer(copy) || schemas === ApplicableSchemas.empty) return copy;
  try {
    return call.stripping.stripPart(schemas, copy);
  } catch (error) {
    call.failure ??= { error };
    return copy;
  }
}

function withoutUndefined(record: JsonObject): JsonObject {
  return changeProperties(record, true, (value) => value);
}

/** Writes the function of one subschema. Those of its children are written when they are first reached. */
class CopyWriter extends Unit {
  readonly #callees = new Map<ApplicableSchemas, Code>();

  constructor(
    private readonly given: ApplicableSchemas,
    private readonly stripping: DisallowedProperties | undefined,
  ) {
    super();
  }

  write(schemas: ApplicableSchemas): Copy {
    const given = this.constant(this.given);
    const unusual = js`return ${this.constant(copyUnusualForm)}(${given},value,depthLeft,call);`;
    const body = js`
      if(typeof value!=='object'||value===null||depthLeft===0)
        return ${this.constant(copyInSteps)}(${given},value,key,depthLeft,call);
      const toJSON=value.toJSON;
      if(typeof toJSON==='function'){value=toJSON.call(value,''+key);if(typeof value!=='object'||value===null)${unusual}}
      if(Array.isArray(value)){${this.#items(schemas)}}
      if(Object.getPrototypeOf(value)!==${this.constant(Object.prototype)}&&!${this.constant(hasUsualProperties)}(value))
        ${unusual}
      ${this.#wholeRecord(schemas)}${this.#properties(schemas)}`;
    const callees = [...this.#callees.values()].map((name) => js`let ${name};`);
    return this.evaluate(js`${callees}return(function copy(value,key,depthLeft,call){${body}});`);
  }

  #items(schemas: ApplicableSchemas): Code {
    return js`const length=value.length,items=new Array(length);
      for(let i=0;i<length;i++){
        const child=value[i];
        items[i]=${IS_FINAL}?child:(${this.#copyOfChild(schemas.item(0), js`i`)}??null);
      }
      return items;`;
  }

  /**
   * A row of a database mostly has every declared property, in the declared order. A literal makes its copy in one step,
   * where adding one property after another gives it as many hidden classes.
   */
  #wholeRecord(schemas: ApplicableSchemas): Code {
    const declared = schemas.declaredNames();
    const kept = declared.filter((name) => !this.stripping?.drops(schemas, name));
    if (kept.length === 0 || kept.includes('__proto__')) return NO_CODE;
    const dropsOthers = this.stripping?.drops(schemas, otherThan(declared));
    const isDropped = (name: Code) =>
      dropsOthers
        ? js`!${this.constant(new Set(kept))}.has(${name})`
        : js`${this.constant(new Set(declared.filter((one) => !kept.includes(one))))}.has(${name})`;
    const values = kept.map(() => this.name());
    const reads = kept.map((name, index) => {
      const key = this.constant(name);
      return js`child=value[${key}];const ${values[index]}=${IS_FINAL}?child:${this.#copyOfChild(schemas.property(name), key)};`;
    });
    const members = kept.map((name, index) => js`${this.constant(name)}:${values[index]},`);
    const hasUndefined = joined(
      values.map((value) => js`${value}===undefined`),
      js`||`,
    );
    return js`let found=0;
      for(const name in value){
        if(name===${this.constant(kept)}[found]&&${this.constant(isOwn)}.call(value,name))found++;
        else if(!(${isDropped(js`name`)})){found=-1;break;}
      }
      if(found===${this.constant(kept.length)}){
        let child;${reads}const record={${members}};
        return ${hasUndefined}?${this.constant(withoutUndefined)}(record):record;
      }`;
  }

  #properties(schemas: ApplicableSchemas): Code {
    const names = schemas.declaredNames();
    const declared = (name: string) => js`case ${this.constant(name)}:${this.#property(schemas, name, true)}continue;`;
    return js`const copy={};
      for(const name in value){
        if(!${this.constant(isOwn)}.call(value,name))continue;
        let child=value[name];
        ${switchOnName(names, js`name`, declared, this)}
        ${this.#property(schemas, otherThan(names), false)}
      }
      return copy;`;
  }

  #property(schemas: ApplicableSchemas, name: string, isDeclared: boolean): Code {
    if (this.stripping?.drops(schemas, name)) return NO_CODE;
    const store =
      isDeclared && !(name in Object.prototype)
        ? js`copy[${this.constant(name)}]=child;`
        : js`${this.constant(setProperty)}(copy,name,child);`;
    return js`if(${IS_FINAL}||(child=${this.#copyOfChild(schemas.property(name), js`name`)})!==undefined)${store}`;
  }

  #copyOfChild(schemas: ApplicableSchemas, key: Code): Code {
    const callee = getOrCreate(this.#callees, schemas, () => this.name());
    const link = js`${this.constant(copyFor)}(${this.constant(schemas)},call.stripping)`;
    return js`(${callee}??=${link})(child,${key},depthLeft-1,call)`;
  }
}

/** True for a child that is its own JSON form, which no codec changes either. */
const IS_FINAL = js`(typeof child==='string'||(typeof child==='number'?child-child===0:child===true||child===false||child===null))`;
