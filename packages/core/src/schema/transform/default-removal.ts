import { isContainer, isPlainObject, ownProperty } from '../../json/value.js';
import type { ApplicableSchemas } from '../analysis/applicable.js';
import { requires } from './default-rules.js';

/**
 * The `output` of another library's schema, less the optional properties that it filled in from their defaults.
 * A Standard Schema cannot be told to leave them out, but its JSON Schema says which they are.
 */
export function removeDefaults(
  unresolved: ApplicableSchemas,
  input: unknown,
  output: unknown,
  resolve: (schemas: ApplicableSchemas, value: unknown) => ApplicableSchemas,
): unknown {
  if (input === output || !isContainer(input)) return output;
  const schemas = resolve(unresolved, input);
  if (Array.isArray(input) && Array.isArray(output) && input.length === output.length)
    return output.map((item, index) => removeDefaults(schemas.item(index), input[index], item, resolve));
  if (!isPlainObject(input) || !isPlainObject(output)) return output;
  const entries = Object.entries(output).flatMap(([name, value]) => {
    const sent = ownProperty(input, name);
    if (sent !== undefined) return [[name, removeDefaults(schemas.property(name), sent, value, resolve)]];
    return schemas.property(name).annotatedWith('makeDefault') && !requires(schemas, name) ? [] : [[name, value]];
  });
  return Object.fromEntries(entries);
}
