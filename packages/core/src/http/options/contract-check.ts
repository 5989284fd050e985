import { type BodyContent, type Contract, isLongBody } from '../../contract/contract.js';
import { isMediaRange } from '../../contract/media-type.js';
import { isLongResponse, isStatusKey } from '../../contract/responses.js';
import { isObject } from '../../json/value.js';
import {
  aBoolean,
  aFunction,
  anObject,
  aString,
  documentRules,
  expecting,
  listOf,
  mapOf,
  type Rule,
  withProperties,
} from './option-check.js';

// ArkType's schemas are functions.
const aSchema = expecting(
  'a schema',
  (value) => typeof value === 'boolean' || isObject(value) || (typeof value === 'function' && '~standard' in value),
);

const aContent: Rule = (content, place) => {
  mapOf(aSchema)(content, place);
  const ranges = Object.keys(content as object);
  if (ranges.length === 0) throw new TypeError(`${place} must name at least one media type.`);
  const wrong = ranges.find((range) => !isMediaRange(range));
  if (wrong === undefined) return;
  throw new TypeError(`${place} is keyed by media type, such as "application/json"; ${JSON.stringify(wrong)} is none.`);
};

const aLongBody: Rule = (body, place) => {
  withProperties({ content: aContent, required: aBoolean, styles: mapOf(anObject), description: aString })(body, place);
  const { content = {}, styles = {} } = body as BodyContent;
  const wrong = Object.keys(styles).find((key) => !Object.hasOwn(content, key));
  if (wrong === undefined) return;
  throw new TypeError(`${place}.styles is keyed as ${place}.content is, which has no ${JSON.stringify(wrong)}.`);
};

const aLongResponse = withProperties({
  content: aContent,
  headers: aSchema,
  styles: withProperties({ headers: anObject }),
  description: aString,
});

const aLink: Rule = (link, place) => {
  withProperties({ operation: aString, parameters: anObject, requestBody() {} })(link, place);
  aString((link as { operation?: unknown }).operation, `${place}.operation`);
};

const someResponses: Rule = (responses, place) => {
  anObject(responses, place);
  for (const [key, response] of Object.entries(responses as object)) {
    if (key.startsWith('x-') || response === undefined) continue;
    if (!isStatusKey(key)) {
      throw new TypeError(
        `${place} is keyed by status, as in 200, "4XX" or "default"; ${JSON.stringify(key)} is none.`,
      );
    }
    if (response !== null) (isLongResponse(response) ? aLongResponse : aSchema)(response, `${place}.${key}`);
  }
};

const propertyRules: Record<keyof Contract, Rule> = {
  params: aSchema,
  query: aSchema,
  headers: aSchema,
  cookies: aSchema,
  body: (body, place) => (isLongBody(body) ? aLongBody : aSchema)(body, place),
  patch: aSchema,
  styles: withProperties({ params: anObject, query: anObject, headers: anObject, cookies: anObject, body: anObject }),
  responses: someResponses,
  links: mapOf(listOf(aLink)),
  operationId: aString,
  summary: aString,
  description: aString,
  tags: listOf(aString),
  deprecated: aBoolean,
  security: listOf(mapOf(listOf(aString))),
  document: withProperties({
    ...documentRules,
    otherBasePaths: listOf(aString),
    openBasePaths: listOf(aString),
    locate: aFunction,
  }),
};

/** Throws on a mistake in the form of a contract. The compiler checks its schemas. */
export function checkContract(contract: Contract, place = 'contract'): void {
  if (contract?.body === undefined && looksLikeSchema(contract)) {
    throw new TypeError(`${place} is a schema. Say which part of the request it describes, as in { body: schema }.`);
  }
  withProperties(propertyRules)(contract, place);
  if (contract.body !== undefined && contract.patch !== undefined) {
    throw new TypeError(`${place} has both "body" and "patch". A request has one body: keep one of them.`);
  }
}

function looksLikeSchema(value: unknown): boolean {
  return ['~standard', '$schema', 'properties', 'type'].some((name) => name in Object(value));
}
