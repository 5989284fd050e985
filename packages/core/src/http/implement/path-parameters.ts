import type { Contract } from '../../contract/contract.js';
import { type PathPart, parsePath, parseRouteKey } from '../../contract/paths/route-key.js';
import { nearestName } from '../../json/spelling.js';
import { requiredNames } from '../../schema/analysis/static.js';
import { createChecker } from '../../schema/checkers/checker.js';
import type { HttpOptions } from '../options/options.js';
import { basePathsFor, optionsFor, settingsOf } from '../options/settings.js';

/** Throws where `params` requires a property that the path lacks, for which every request would be refused. */
export function checkPathParameters(key: string, contract: Contract, options: HttpOptions<never>): void {
  if (contract.params === undefined) return;
  const schemaOptions = settingsOf(optionsFor(contract, options)).schemaOptions('params');
  const checker = createChecker(contract.params, schemaOptions);
  if (!checker.root) return;
  const variables = variablesOf(key, contract, options);
  const isFilled = (name: string) =>
    schemaOptions.defaults !== false && checker.rootSchemas().property(name).annotatedWith('makeDefault') !== undefined;
  const lacking = [...requiredNames(checker.root)].find((name) => !variables.includes(name) && !isFilled(name));
  if (lacking === undefined) return;
  const nearest = nearestName(lacking, variables);
  throw new TypeError(
    `${key}: params requires ${JSON.stringify(lacking)}, which is no parameter of the path` +
      `${nearest ? ` (it has ${JSON.stringify(nearest)})` : ''}.`,
  );
}

function variablesOf(key: string, contract: Contract, options: HttpOptions<never>): string[] {
  const { document } = contract;
  const parts: PathPart[][] = [
    ...parseRouteKey(key, document ? 'openapi' : 'either', document?.multiSegment).variants,
    ...basePathsFor(contract, options).flatMap((basePath) => parsePath(basePath)),
  ];
  return parts.flat().flatMap((part) => (typeof part === 'string' ? [] : part.name));
}
