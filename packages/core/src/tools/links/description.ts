import { escapeToken } from '../../json/pointer.js';
import { copyOf, isContainer, isObject, type JsonObject } from '../../json/value.js';
import { lower } from '../../schema/checkers/checker.js';
import { type InstanceLocation, locate } from '../../schema/evaluation/instance-location.js';
import { SchemaError } from '../../schema/issue.js';
import type { DataPointer, Node, StepOf } from '../../schema/plan/node.js';
import { readTemplate } from './template.js';

type Filler = (location: InstanceLocation) => unknown;

/** Makes the link of one value, with its `href` not yet resolved, or `undefined` where the value has none. */
export type Description = (location: InstanceLocation) => (JsonObject & { rel: string; href: string }) | undefined;

/** `$data` within these belongs to the schema, and describes another value. */
const SCHEMAS = ['schema', 'targetSchema'];

/** The link descriptions of a subschema. `upgrade` writes `x-links` for the drafts that have no `links`. */
export function descriptionsOf({ source, pointer }: Node): Description[] {
  const keyword = source.links === undefined ? 'x-links' : 'links';
  const list = source[keyword];
  if (Array.isArray(list)) return list.map((link, index) => describe(link, `${pointer}/${keyword}/${index}`));
  if (keyword === 'x-links') return [];
  throw new SchemaError('"links" must be a list.', `${pointer}/links`);
}

function describe(link: unknown, pointer: string): Description {
  if (!isObject(link) || ![link.rel, link.href].every((property) => typeof property === 'string' || isData(property))) {
    throw new SchemaError('A link needs "rel" and "href", each a string or { "$data": pointer }.', pointer);
  }
  const properties = Object.entries(link).map(([name, property]): [string, Filler] => {
    const at = `${pointer}/${escapeToken(name)}`;
    if (name === 'href' && typeof property === 'string') return [name, hrefFiller(property, at)];
    return [name, SCHEMAS.includes(name) && !isData(property) ? () => copyOf(property) : filler(property, at)];
  });
  return (location) => {
    const filled = fillAll(properties, location);
    const { rel, href } = filled;
    return typeof rel === 'string' && typeof href === 'string' ? { ...filled, rel, href } : undefined;
  };
}

function hrefFiller(template: string, pointer: string): Filler {
  try {
    const expand = readTemplate(template);
    return ({ value }) => expand(value);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new SchemaError(`"href" is no URI template: ${error.message}.`, pointer);
  }
}

function isData(property: unknown): property is { $data: unknown } {
  return isObject(property) && Object.keys(property).join() === '$data';
}

function filler(property: unknown, pointer: string): Filler {
  if (isData(property)) {
    const source = sourceOf(property, pointer);
    return (location) => copyOf(locate(source, location, undefined)?.value);
  }
  if (!isContainer(property)) return () => property;
  const children = Object.entries(property).map(([name, child]): [string, Filler] => [
    name,
    filler(child, `${pointer}/${escapeToken(name)}`),
  ]);
  if (!Array.isArray(property)) return (location) => fillAll(children, location);
  return (location) => Object.values(fillAll(children, location));
}

function fillAll(properties: [string, Filler][], location: InstanceLocation): JsonObject {
  const entries = properties.map(([name, fill]) => [name, fill(location)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Read by the compiler, so that a pointer means here what it means as an operand. */
function sourceOf(property: object, pointer: string): DataPointer {
  try {
    return (lower({ const: property }, { extensions: true }).root.steps[0] as StepOf<'operand'>).source;
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    throw new SchemaError('"$data" must be a JSON Pointer such as "/id", or a relative one such as "0/id".', pointer);
  }
}
