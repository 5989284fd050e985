import { KINDS_BY_TYPE, typeNames } from '../plan/type-names.js';
import type { KeywordContext } from './keyword-context.js';
/** Reports a keyword that checks none of the types that its own subschema declares. */
export function checkApplicable(appliesTo: number, context: KeywordContext): void {
  const { type } = context.schema;
  if (type === undefined) return;
  const names = Array.isArray(type) ? type : [type];
  if (names.some((name) => (KINDS_BY_TYPE.get(name) ?? appliesTo) & appliesTo)) return;
  const wanted = typeNames(appliesTo).join(' or ');
  context.ignore(
    `"${context.keyword}" applies to type ${wanted}, but the type here is ${names.join(' or ')}. Remove it, or change "type".`,
  );
}
