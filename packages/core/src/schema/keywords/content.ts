import { Kind } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import { text } from './operands.js';

// Only draft-07 lets these assert. Like formats, they do so unless `formats` is 'annotate'.

export const encoding: Keyword = {
  annotates: true,
  lower(operand, site) {
    if (isBase64(text(operand, site))) addTest(site, { encoding: operand }, decodes);
  },
};

export const mediaType: Keyword = {
  annotates: true,
  lower(operand, site) {
    const { contentEncoding } = site.schema;
    if (!/^application\/(?:\S+\+)?json$/i.test(text(operand, site))) return;
    if (contentEncoding === undefined) addTest(site, { mediaType: operand }, isJson);
    else if (isBase64(contentEncoding)) addTest(site, { mediaType: operand }, isEncodedJson);
  },
};

export const schema: Keyword = {
  holds: 'schemas',
  annotates: true,
  lower: (operand, site) => void site.child(operand),
};

function addTest(site: KeywordContext, params: Record<string, unknown>, test: (text: string) => boolean): void {
  if (site.options.formats === 'annotate' || site.schema.$ref !== undefined) return;
  site.add({ kind: 'test', code: site.keyword, appliesTo: Kind.string, params, test });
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
/** What does not decode is the issue of `contentEncoding` alone. */
const isEncodedJson = (text: string) => !decodes(text) || isJson(atob(text));
