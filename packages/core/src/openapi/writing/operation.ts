import type { Contract, SecurityRequirement } from '../../contract/contract.js';
import { located } from '../../http/middleware/guard.js';
import type { JsonObject } from '../../json/value.js';
import type { SchemaOptions } from '../../schema/options.js';
import { OPTIONS_EXTENSION, RECORDED_OPTIONS } from '../vendor-extensions.js';
import { requestBodyOf } from './bodies.js';
import { withFileFormats } from './file-fields.js';
import type { Layer, OpenLayer } from './layer.js';
import { titleCase } from './names.js';
import { parametersOf } from './parameters.js';
import { responsesOf } from './responses.js';
import type { SchemaPool } from './schema-pool.js';

/** The Operation Object of the contracts on one route. `label` names its schemas where it has no `operationId`. */
export function operationOf(
  given: readonly Layer[],
  variables: ReadonlyMap<string, string>,
  label: string,
  pool: SchemaPool,
): JsonObject {
  const last = <Name extends keyof Contract>(name: Name) =>
    given.findLast(({ contract }) => contract[name] !== undefined)?.contract[name];
  const stem = titleCase(last('operationId') ?? label);
  const layers = given.map(
    (layer): OpenLayer => ({
      ...layer,
      translate: (schema, role) =>
        located(layer.contract, () => pool.translate(schema, layer.options as SchemaOptions, stem + role)),
    }),
  );
  const tags = [...new Set(given.flatMap(({ contract }) => contract.tags ?? []))];
  const options = given[given.length - 1].options;
  const marked = RECORDED_OPTIONS.filter((name) => name !== 'extensions' && options[name] !== undefined);
  return {
    operationId: last('operationId'),
    summary: last('summary'),
    description: last('description'),
    tags: tags.length > 0 ? tags : undefined,
    deprecated: last('deprecated'),
    ...parametersOf(layers, variables),
    requestBody: withFileFormats(requestBodyOf(layers)),
    responses: responsesOf(layers),
    security: last('security') && securityOf(given),
    [OPTIONS_EXTENSION]:
      marked.length > 0 ? Object.fromEntries(marked.map((name) => [name, options[name]])) : undefined,
  };
}

/** A request must satisfy one requirement of every layer. */
function securityOf(layers: readonly Layer[]): readonly SecurityRequirement[] {
  const lists = layers.flatMap(({ contract }) => (contract.security?.length ? [contract.security] : []));
  if (lists.length === 0) return [];
  return lists.reduce((all, list) => all.flatMap((first) => list.map((second) => joined(first, second))));
}

function joined(first: SecurityRequirement, second: SecurityRequirement): SecurityRequirement {
  const scopes = new Map(Object.entries(first));
  for (const [name, more] of Object.entries(second))
    scopes.set(name, [...new Set([...(scopes.get(name) ?? []), ...more])]);
  return Object.fromEntries(scopes);
}
