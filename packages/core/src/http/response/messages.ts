import type { Issue, Params } from '../../schema/issue.js';
import { wordingFor } from '../../schema/messages/catalogues.js';
import type { SchemaOptions } from '../../schema/options.js';
import { httpCatalogues } from '../problems/messages.js';
import type { RawResponseIssue, ResponsePart } from './result.js';

/** One way in which a response breaks its contract. `pointer` leads into the part that `in` names. */
export interface ResponseIssue extends Issue {
  in: ResponsePart;
}

const en = {
  status: 'must be one of the declared statuses: {allowed}',
  unexpectedBody: 'must be empty',
  syntax: ({ notation, line, column }: Params) =>
    `is not valid ${notation === 'yaml' ? 'YAML' : 'JSON'} at line ${line}, column ${column}`,
  encoding: 'is not valid text in its charset',
  'encoding.compression': 'is not {compression} data that can be read here',
  unwritable: 'does not fit a server-sent event, which has "data", "event" and "id" on one line each, and "retry"',
  exception: 'could not be checked, because the check threw an error',
};

// A violation is for the app's developers, so it is always in English.
const catalogues = { en, de: {}, fr: {}, es: {} };

/** Returns a function that gives an issue of a response its message. */
export function issueWriter(options: Pick<SchemaOptions, 'messages' | 'keywords'>) {
  const wording = wordingFor(options, catalogues, httpCatalogues);
  return (issue: RawResponseIssue): ResponseIssue => ({ ...issue, message: wording(issue) });
}
