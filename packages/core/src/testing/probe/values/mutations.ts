import { childOf, type Token } from '../../../json/pointer.js';
import { isObject, type JsonObject, Kind } from '../../../json/value.js';
import { ApplicableSchemas } from '../../../schema/analysis/applicable.js';
import { constantsOf } from '../../../schema/analysis/static.js';
import { MAX_ITEMS, makeArray } from './arrays.js';
import { Constraints, type Range } from './constraints.js';
import { beside, onStep, scaleOf } from './numbers.js';
import { declaredIn, MAX_PROPERTIES, makeObject, propertyNodes } from './objects.js';
import { instantsNear, MAX_TEXT_LENGTH } from './texts.js';
import type { ValueMaker } from './value-maker.js';

/** One change to a valid value. Whether the result is valid is for the checker to say; `aim` only orders the work. */
export interface Mutation {
  path: readonly Token[];
  /** The same for the same change under the same rules, in whichever value. */
  key: string;
  aim: 'edge' | 'miss';
  /** At a limit that the schema states, rather than one that apps often have. */
  stated: boolean;
  /** `undefined` removes the property. */
  make(): unknown;
}

type Change = [label: string, aim: Mutation['aim'], stated: boolean, make: () => unknown, property?: string];

const MAX_CONSTANTS = 40;
const OTHER_TYPES = [null, 'text', 1, 0.5, true, [], {}];
const AWKWARD_NUMBERS = [0, -1, 2, 0.5, 2 ** 31, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER];
const AWKWARD_TEXTS = ['', ' ', '0', 'null', 'constructor', 'é😀', `'"\\<&%`, 'a,b;c=d/e', 'a\r\nb', 'a\0b'];

/** The changes to try at every location in a valid value. */
export function mutationsOf(maker: ValueMaker, value: unknown): Mutation[] {
  const found: Mutation[] = [];
  function visit(outer: ApplicableSchemas, here: unknown, path: Token[]): void {
    const schemas = maker.checker.resolveBranches(outer, here, maker.call);
    const constraints = new Constraints(schemas.nodes);
    const declared = new Set<Token>(declaredIn(constraints));
    const location = `${JSON.stringify(path)} ${schemas.nodes.map(({ id }) => id)}`;
    for (const [label, aim, stated, make, property] of changesAt(maker, constraints, here)) {
      found.push({
        path: property === undefined ? path : [...path, property],
        key: `${location} ${label}`,
        aim,
        stated,
        make,
      });
    }
    // Children that share their rules are tried once.
    const visited = new Set<ApplicableSchemas>();
    for (const token of Array.isArray(here) ? here.keys() : isObject(here) ? Object.keys(here) : []) {
      const inner = typeof token === 'number' ? schemas.item(token) : schemas.property(token);
      const isNamed = declared.has(token);
      if (isNamed || !visited.has(inner)) visit(inner, childOf(here, token), [...path, token]);
      if (!isNamed) visited.add(inner);
    }
  }
  visit(maker.checker.rootSchemas(), value, []);
  return found;
}

function changesAt(maker: ValueMaker, constraints: Constraints, value: unknown): Change[] {
  const changes = OTHER_TYPES.map((other) => fixed(other, 'miss', false));
  if (constraints.kinds & Kind.null && constraints.kinds !== Kind.any) changes.push(fixed(null, 'edge', true));
  const constants = constraints.nodes.map(constantsOf).find((values) => values !== undefined);
  if (constants) return [...changes, ...constantChanges(constants, value)];
  if (typeof value === 'boolean') return [...changes, fixed(true, 'edge', true), fixed(false, 'edge', true)];
  if (typeof value === 'number') return [...changes, ...numberChanges(constraints)];
  if (typeof value === 'string') return [...changes, ...textChanges(maker, constraints, value)];
  if (Array.isArray(value)) return [...changes, ...arrayChanges(maker, constraints, value)];
  return isObject(value) ? [...changes, ...objectChanges(maker, constraints, value)] : changes;
}

function fixed(value: unknown, aim: Mutation['aim'], stated: boolean): Change {
  return [`${aim} ${JSON.stringify(value)}`, aim, stated, () => value];
}

function constantChanges(constants: readonly unknown[], value: unknown): Change[] {
  const tried = constants.length > MAX_CONSTANTS ? [...constants.slice(0, MAX_CONSTANTS), constants.at(-1)] : constants;
  const largest = constants.reduce<number>(
    (most, other) => (typeof other === 'number' ? Math.max(most, other) : most),
    0,
  );
  const other = typeof value === 'string' ? `${value}x` : typeof value === 'number' ? largest + 1 : !value;
  return [...tried.map((constant) => fixed(constant, 'edge', true)), ['other', 'miss', true, () => other]];
}

function numberChanges(constraints: Constraints): Change[] {
  const { min, max, step } = scaleOf(constraints);
  const changes = AWKWARD_NUMBERS.filter((number) => number >= min && number <= max)
    .filter((number) => onStep(number, step, 1) === number)
    .map((number) => fixed(number, 'edge', number === 0));
  for (const [end, outwards] of [
    [min, -1],
    [max, 1],
  ]) {
    if (!Number.isFinite(end)) continue;
    changes.push(fixed(end, 'edge', true), fixed(beside(end, step, outwards), 'miss', true));
    changes.push(fixed(beside(end, step, -outwards), 'edge', false));
  }
  const start = Math.max(min, Math.min(0, max - (step ?? 0)));
  return step ? [...changes, fixed(beside(start, step / 2, 1), 'miss', step !== 1)] : changes;
}

/** The sizes at and just past the ends of a range. */
function sizeChanges({ min, max }: Range, largest: number, make: (size: number) => unknown): Change[] {
  const sizes: [number, Mutation['aim']][] = [
    [min, 'edge'],
    [max, 'edge'],
    [min - 1, 'miss'],
    [max + 1, 'miss'],
  ];
  return sizes
    .filter(([size]) => size >= 0 && size <= largest + 1)
    .map(([size, aim]) => [`size ${size}`, aim, true, () => make(size)]);
}

function textChanges({ texts }: ValueMaker, constraints: Constraints, value: string): Change[] {
  const range = constraints.size('Length');
  const format = texts.formatOf(constraints);
  const changes = sizeChanges(range, MAX_TEXT_LENGTH, (length) =>
    length === 0 ? '' : texts.ofLength(constraints, length),
  );
  changes.push(...instantsNear(constraints).map((text) => fixed(text, 'edge', true)));
  if (format) {
    changes.push(...format.edges.map((text) => fixed(text, 'edge', false)));
    return [...changes, ...format.misses.map((text, i) => fixed(text, 'miss', i === 0))];
  }
  if (constraints.all('pattern').length > 0 || constraints.tests('format').length > 0) {
    const misses = [`${value.slice(0, -1)}!`, `!${value.slice(1)}`, '!'.repeat(value.length), texts.word(value.length)];
    return [...changes, ...misses.map((text, i): Change => [`pattern ${i}`, 'miss', i < 2, () => text])];
  }
  const long = Math.min(range.max, 1000);
  const padded = AWKWARD_TEXTS.map((text) => text.padEnd(range.min + text.length - [...text].length, 'a'));
  changes.push(['long', 'edge', false, () => texts.word(long)]);
  // A length counts characters, where an app may count bytes or UTF-16 units.
  if (long === range.max) changes.push(['wide', 'edge', false, () => '😀'.repeat(long)]);
  return [...changes, ...padded.map((text) => fixed(text, 'edge', false))];
}

function arrayChanges(maker: ValueMaker, constraints: Constraints, items: unknown[]): Change[] {
  const make = (size: number) => makeArray(maker, constraints, maker.start('least'), size);
  const changes = sizeChanges(constraints.size('Items'), MAX_ITEMS, make);
  if (items.length === 0) return changes;
  const mustDiffer = constraints.all('rule').length > 0;
  const twice = () => [items[0], items[0], ...items.slice(2)];
  return [
    ...changes,
    ['twice', mustDiffer ? 'miss' : 'edge', mustDiffer, twice],
    ['one', 'edge', false, () => make(1)],
  ];
}

function objectChanges(maker: ValueMaker, constraints: Constraints, object: JsonObject): Change[] {
  const make = (size: number) => makeObject(maker, constraints, maker.start('least'), size);
  const required = new Set(constraints.all('required').flatMap(({ names }) => names));
  const changes = sizeChanges(constraints.size('Properties'), MAX_PROPERTIES, make);
  for (const name of new Set([...declaredIn(constraints), ...required])) {
    if (Object.hasOwn(object, name)) {
      changes.push([
        `without ${name}`,
        required.has(name) ? 'miss' : 'edge',
        required.has(name),
        () => undefined,
        name,
      ]);
    } else {
      const nodes = propertyNodes(constraints, name);
      const readOnly = !maker.sendsReadOnly && ApplicableSchemas.of(nodes).readOnly;
      changes.push([`with ${name}`, readOnly ? 'miss' : 'edge', readOnly, () => maker.make(nodes, 'least'), name]);
    }
  }
  return [...changes, ['unknown', 'miss', true, () => 'text', 'notInTheContract']];
}
