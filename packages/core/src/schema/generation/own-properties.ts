import { isOwn, type JsonObject } from '../../json/value.js';
import { type Code, js, NO_CODE } from './code.js';
import type { Subject, Writer } from './writer.js';

/** Node's `--disable-proto` and Deno take the accessor away. */
function canReadProto(): boolean {
  try {
    return Reflect.get({}, '__proto__') === Object.prototype;
  } catch {
    return false;
  }
}

const READS_PROTO = canReadProto();

function withoutPrototype(object: object): object {
  return Object.getPrototypeOf(object) === null ? object : Object.assign(Object.create(null), object);
}

/**
 * Only own properties count, but asking that of each one is slow. A plain object inherits nothing but the names of
 * `Object.prototype`, so one look at the prototype serves for all, and V8 folds it into the hidden-class check that it
 * makes anyway. Any other object is read through a copy.
 */
export function declareOwn(subject: Subject, writer: Writer): Code {
  if (subject.own) return NO_CODE;
  const { value } = subject;
  subject.own = writer.name();
  const copy = js`${writer.constant(withoutPrototype)}(${value})`;
  return js`const ${subject.own}=${isPlain(value, writer)}?${value}:${copy};`;
}

function isPlain(object: Code, writer: Writer): Code {
  const prototype = READS_PROTO ? js`${object}.__proto__` : js`Object.getPrototypeOf(${object})`;
  return js`${prototype}===${writer.constant(Object.prototype)}`;
}

/** Whether a property that a look-up has found is the object's own. */
export function isOwnWhenFound(name: string, object: Code, writer: Writer): Code {
  const asked = js`${writer.constant(isOwn)}.call(${object},${writer.constant(name)})`;
  return name in Object.prototype ? asked : js`(${isPlain(object, writer)}||${asked})`;
}

export function readProperty(name: string, { own, value }: Subject, writer: Writer): Code {
  const key = writer.constant(name);
  if (own && !(name in Object.prototype)) return js`${own}[${key}]`;
  return js`(${writer.constant(isOwn)}.call(${value},${key})?${value}[${key}]:undefined)`;
}

/** Runs `body` for each own property that is not `undefined`. */
export function eachProperty({ value }: Subject, writer: Writer, body: (name: Code, property: Code) => Code): Code {
  const [name, property] = [writer.name(), writer.name()];
  return js`for(const ${name} in ${value}){
    if(!${writer.constant(isOwn)}.call(${value},${name}))continue;
    const ${property}=${value}[${name}];
    if(${property}===undefined)continue;
    ${body(name, property)}
  }`;
}

export function hasOnly(object: JsonObject, named: ReadonlyMap<string, unknown>): boolean {
  for (const name in object)
    if (isOwn.call(object, name) && object[name] !== undefined && !named.has(name)) return false;
  return true;
}
