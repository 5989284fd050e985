import { bodyContentOf, type Content, type Contract, type ResponseContent } from '../../contract/contract.js';
import type { Schema } from '../../schema/options.js';
import { pascalCase } from './names.js';

/** One schema of an operation. */
export interface Part {
  schema: Schema;
  /** What its type is called, unless the document has a name for it. */
  title: string;
  isRequest: boolean;
}

export const PART_NAMES = ['params', 'query', 'headers', 'cookies', 'patch'] as const;

/** Every schema of a contract that was read from a document, where bodies and responses have their long form. */
export function partsOfOperation(key: string, contract: Contract): Part[] {
  const operation =
    pascalCase(contract.operationId ?? '') || pascalCase(key.replace(/^\S+/, (method) => method.toLowerCase()));
  const part = (word: string, isRequest: boolean) => (schema: Schema | undefined) =>
    schema === undefined ? [] : [{ schema, title: operation + pascalCase(word), isRequest }];
  const schemasIn = (content: Content = {}) => Object.values(content);
  const responses = Object.entries(contract.responses ?? {}) as [string, ResponseContent | null][];
  return [
    ...PART_NAMES.flatMap((name) => part(name, true)(contract[name])),
    ...schemasIn(contract.body ? bodyContentOf(contract.body).content : {}).flatMap(part('body', true)),
    ...responses.flatMap(([status, response]) => [
      ...schemasIn(response?.content).flatMap(part(`${status} body`, false)),
      ...part(`${status} headers`, false)(response?.headers),
    ]),
  ];
}
