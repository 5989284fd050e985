import { Kind } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import { text } from './operands.js';

// Only draft-07 lets these assert. Like formats, they do so unless `formats` is 'annotate'.

export const encoding: Keyword = {
  annotates: true,
  lower(operand, context) {
    if (isBase64(text(operand, context))) addTest(context, { encoding: operand }, decodes);
  },
};

export const mediaType: Keyword = {
  annotates: true,
  lower(operand, context) {
    const { contentEncoding } = context.schema;
    if (!/^application\/(?:\S+\+)?json$/i.test(text(operand, context))) return;
    if (contentEncoding === undefined) addTest(context, { mediaType: operand }, isJson);
    else if (isBase64(contentEncoding)) addTest(context, { mediaType: operand }, isEncodedJson);
  },
};

export const schema: Keyword = {
  holds: 'schemas',
  annotates: true,
  lower: (operand, context) => void context.child(operand),
};

function addTest(context: KeywordContext, params: Record<string, unknown>, test: (text: string) => boolean): void {
  if (context.options.formats === 'annotate' || context.schema.$ref !== undefined) return;
  context.add({ kind: 'test', code: context.keyword, appliesTo: Kind.string, params, test });
}

function isBase64(encoding: unknown): boolean {
  return typeof encoding === 'string' && encoding.toLowerCase() === 'base64';
}

function succeeds(attempt: (text: string) => unknown, text: string): boolean {
  try {
    attempt(text);
    return true;
  } catch {
    return false;
  }
}

const decodes = (text: string) => succeeds(atob, text);
const isJson = (text: string) => succeeds(JSON.parse, text);
/** Text that does not decode is reported by `contentEncoding` alone. */
const isEncodedJson = (text: string) => !decodes(text) || isJson(atob(text));
