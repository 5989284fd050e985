import { getOrCreate } from '../../json/get-or-create.js';
import { isOwn, Kind } from '../../json/value.js';
import { certainSteps } from '../analysis/walk.js';
import type { OptimisedStepOf } from '../passes/optimised-node.js';
import { isNever, type Node, type StepOf } from '../plan/node.js';
import { type Code, js, NO_CODE, type Unit } from './code.js';
import { HiddenClassCounter } from './hidden-classes.js';
import { declareOwn, eachProperty, hasOnly, isOwnWhenFound, readProperty } from './own-properties.js';
import { writePattern } from './patterns.js';
import type { Subject, Writer } from './writer.js';

/** Each optional property doubles the hidden classes that may come. With more than this, they are watched. */
const FEW_OPTIONAL = 3;
/** With more names than this, most are absent, and looking each up makes a function too large to optimise. */
const MANY_NAMES = 200;
/** With more names than this, even a switch on the key is too large to optimise, and a table takes its place. */
const COUNTLESS_NAMES = 400;
/** With more names than this, a key's length picks the few to compare it with. */
const FEW_NAMES = 12;

export function writeObject(step: OptimisedStepOf<'object'>, subject: Subject, writer: Writer): Code {
  const { named, required, patterned, rest } = step;
  const needsKeys = patterned.length > 0 || (rest !== undefined && !isNever(rest));
  if (needsKeys || named.size > MANY_NAMES) return byKeys(step, subject, writer);
  if (subject.isQuestion && !subject.own && !rest && named.size <= 2 && !named.has('__proto__'))
    return byGlance(step, subject, writer);
  return named.size - required.size > FEW_OPTIONAL
    ? byHiddenClasses(step, subject, writer)
    : byLookUps(step, subject, writer);
}

/** Looks properties up while the objects have few hidden classes, and loops over the keys from then on. */
function byHiddenClasses(step: OptimisedStepOf<'object'>, subject: Subject, writer: Writer): Code {
  const watch = writer.constant(new HiddenClassCounter());
  const varied = writer.callLater((inner, object) => byKeys(step, { ...object, kinds: Kind.object }, inner), subject);
  const look = js`if(--${watch}.countdown===0)${watch}.look(${subject.value});`;
  return js`if(${watch}.varied){${varied}}else{${look}${byLookUps(step, { ...subject }, writer)}}`;
}

/** An `if` or a branch of a union sees objects of every hidden class, whose prototypes are slow to read. */
function byGlance({ named, required }: OptimisedStepOf<'object'>, subject: Subject, writer: Writer): Code {
  const { value, fail } = subject;
  const checks = [...named].map(([name, node]) => {
    const [property, key] = [writer.name(), writer.constant(name)];
    const check = writer.check(node, writer.child(subject, key, property));
    const isProperty = isOwnWhenFound(name, value, writer);
    if (!required.has(name))
      return js`const ${property}=${value}[${key}];if(${property}!==undefined&&${isProperty}){${check}}`;
    // Where a quick test of the value decides the result, there is no need to check that the property is an own one.
    const isQuick = node.steps.every(({ kind }) => kind === 'enum' || kind === 'type');
    const rest = isQuick ? js`${check}if(!${isProperty})${fail}` : js`if(!${isProperty})${fail}${check}`;
    return js`const ${property}=${value}[${key}];if(${property}===undefined)${fail}${rest}`;
  });
  return js`${checks}`;
}

function byLookUps({ named, required, rest }: OptimisedStepOf<'object'>, subject: Subject, writer: Writer): Code {
  const code = [declareOwn(subject, writer)];
  const count = rest && writer.name();
  if (count) code.push(js`let ${count}=${writer.constant(required.size)};`);
  const checks: Code[] = [];
  for (const [name, node] of named) {
    const property = writer.name();
    const check = writer.check(node, writer.child(subject, writer.constant(name), property));
    const read = js`const ${property}=${readProperty(name, subject, writer)};`;
    // A missing property is the cheapest fault to find, so all that are required are read first.
    if (required.has(name)) code.push(js`${read}if(${property}===undefined)${subject.fail}`);
    checks.push(
      required.has(name) ? check : js`${read}if(${property}!==undefined){${count ? js`${count}++;` : NO_CODE}${check}}`,
    );
  }
  code.push(js`${checks}`);
  if (!count) return js`${code}`;
  // As many keys as properties found: there is no other. An `undefined` property upsets the count, hence the second look.
  const isClean = js`${writer.constant(hasOnly)}(${subject.value},${writer.constant(named)})`;
  return js`${code}for(const ${writer.name()} in ${subject.own as Code})${count}--;if(${count}!==0&&!${isClean})${subject.fail}`;
}

function byKeys(step: OptimisedStepOf<'object'>, subject: Subject, writer: Writer): Code {
  const { required } = step;
  const found = writer.name();
  const note = (name: string) => (required.has(name) ? js`${found}++;` : NO_CODE);
  const isPlainMap = step.named.size <= FEW_NAMES && step.patterned.length === 0 && step.rest && onlyAsserts(step.rest);
  const loop = isPlainMap
    ? byValues(step, subject, writer, note)
    : eachProperty(subject, writer, (key, value) =>
        writeProperty(step, key, writer.child(subject, key, value), writer, note),
      );
  if (required.size === 0) return loop;
  return js`let ${found}=0;${loop}if(${found}!==${writer.constant(required.size)})${subject.fail}`;
}

function onlyAsserts(node: Node): boolean {
  return certainSteps(node).every(
    ({ kind }) => kind === 'type' || kind === 'enum' || kind === 'size' || kind === 'bound',
  );
}

/**
 * For a map of plain values, beside a few named properties at most. Asking whose property a value is costs more than
 * its check, so that waits until one fails.
 */
function byValues(
  step: OptimisedStepOf<'object'>,
  subject: Subject,
  writer: Writer,
  note: (name: string) => Code,
): Code {
  const [name, value, label] = [writer.name(), writer.name(), writer.name()];
  const counts = js`${value}!==undefined&&${writer.constant(isOwn)}.call(${subject.value},${name})`;
  const child = writer.child(subject, name, value);
  const handle = (known: string) =>
    js`case ${writer.constant(known)}:if(${counts}){${note(known)}${writer.check(step.named.get(known) as Node, child)}}continue;`;
  const named = switchOnName([...step.named.keys()], name, handle, writer);
  const other = writer.check(step.rest as Node, {
    ...child,
    fail: js`{if(${counts})${subject.fail}continue ${label};}`,
  });
  return js`${label}:for(const ${name} in ${subject.value}){const ${value}=${subject.value}[${name}];${named}${other}}`;
}

/** The body of a loop over the keys. `note` is what else to do for a required name. */
export function writeProperty(
  step: OptimisedStepOf<'object'>,
  key: Code,
  property: Subject,
  writer: Writer,
  note = (_name: string) => NO_CODE,
): Code {
  const handle = (name: string) =>
    js`case ${writer.constant(name)}:${note(name)}${writer.check(step.named.get(name) as Node, property)}continue;`;
  const declared =
    step.named.size > COUNTLESS_NAMES
      ? lookUpName(step, key, property, writer, note)
      : switchOnName([...step.named.keys()], key, handle, writer);
  return js`${declared}${writeUnnamed(step, key, property, writer)}`;
}

/** Each name has a function of its own, which is generated when that name first comes. */
function lookUpName(
  { named, required }: OptimisedStepOf<'object'>,
  key: Code,
  { value, location, fail }: Subject,
  writer: Writer,
  note: (name: string) => Code,
): Code {
  const table = new Map([...named].map(([name, node]) => [name, { node, check: undefined }]));
  const entry = writer.name();
  const noted = [...required].map((name) => js`case ${writer.constant(name)}:${note(name)}break;`);
  return js`const ${entry}=${writer.constant(table)}.get(${key});if(${entry}!==undefined){
    switch(${key}){${noted}}
    if(!(${entry}.check??=${writer.constant(writer.run)}.checkOf(${entry}.node))(${value},${location}))${fail}
    continue;
  }`;
}

/** `handle` gives the `case` of one name. */
export function switchOnName(names: readonly string[], key: Code, handle: (name: string) => Code, writer: Unit): Code {
  if (names.length === 0) return NO_CODE;
  if (names.length <= FEW_NAMES) return js`switch(${key}){${names.map(handle)}}`;
  const byLength = new Map<number, Code[]>();
  for (const name of names) getOrCreate(byLength, name.length, () => []).push(handle(name));
  const groups = [...byLength].map(
    ([length, cases]) => js`case ${writer.constant(length)}:switch(${key}){${cases}}break;`,
  );
  return js`switch(${key}.length){${groups}}`;
}

function writeUnnamed(
  { patterned, rest }: OptimisedStepOf<'object'>,
  key: Code,
  property: Subject,
  writer: Writer,
): Code {
  const matched = rest && patterned.length > 0 ? writer.name() : undefined;
  const tests = patterned.map(({ pattern, node }) => {
    const label = writer.name();
    const matches = writePattern(pattern, key, js`break ${label};`, writer);
    return js`${label}:{${matches}${writer.check(node, property)}${matched ? js`${matched}=true;` : NO_CODE}}`;
  });
  const other = rest ? writer.check(rest, property) : NO_CODE;
  return matched ? js`let ${matched}=false;${tests}if(!${matched}){${other}}` : js`${tests}${other}`;
}

export function writeNames({ node }: StepOf<'names'>, subject: Subject, writer: Writer): Code {
  return eachProperty(subject, writer, (name) =>
    writer.check(node, { ...writer.child(subject, name, name), kinds: Kind.string }),
  );
}
