import { isObject, type JsonObject, ownProperty } from '../../json/value.js';
import { customKeyword } from '../keywords/custom.js';
import type { DialectName, SchemaOptions } from '../options.js';
import type { Dialect, Dialects, Keyword, KeywordTable } from './dialect.js';
import { DIALECTS, EXTENSIONS, VOCABULARIES } from './tables.js';

const OFFICIAL = /^https?:\/\/json-schema\.org\/(?:(draft-0[2-7])\/|draft\/(\d{4}-\d\d)\/)?(?:hyper-)?schema#?$/;
const OPENAPI_BASE = /^https?:\/\/spec\.openapis\.org\/oas\/3\.[12]\/(?:dialect|vocab)\//;
const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/\d{4}-\d\d\/vocab\/([\w-]+)$/;

/** The dialect that an official `$schema` URI names. One without a draft, or an unknown one, gives `undefined`. */
export function officialDialect(uri: string): DialectName | undefined {
  if (OPENAPI_BASE.test(uri)) return '2020-12';
  const [, draft, date] = OFFICIAL.exec(uri) ?? [];
  // Draft-05 changed no keyword and has no meta-schema of its own.
  const name = (draft === 'draft-05' ? 'draft-04' : (draft ?? date)) as DialectName;
  return DIALECTS.has(name) ? name : undefined;
}

export function createDialects(options: SchemaOptions): Dialects {
  const added: [string, Keyword][] = options.extensions ? Object.entries(EXTENSIONS) : [];
  for (const [name, keyword] of Object.entries(options.keywords ?? {}))
    added.push([name, customKeyword(name, keyword)]);
  const extend = (base: Dialect): Dialect =>
    added.length === 0 ? base : { ...base, keywords: new Map([...base.keywords, ...added]) };
  const made = new Map<DialectName, Dialect>();

  function named(name: DialectName): Dialect {
    const dialect = made.get(name) ?? extend(DIALECTS.get(name) as Dialect);
    made.set(name, dialect);
    return dialect;
  }

  function at(uri: string, inherited: Dialect, lookUp: (uri: string) => unknown, seen: string[] = []): Dialect {
    const official = officialDialect(uri);
    if (official) return named(official);
    if (/^https?:\/\/json-schema\.org\/(?:hyper-)?schema#?$/.test(uri)) return inherited;
    const metaSchema = seen.includes(uri) ? undefined : lookUp(uri.replace(/#$/, ''));
    if (!isObject(metaSchema)) {
      const message = `"$schema" names no known dialect: ${JSON.stringify(uri)}. Use an official URI, or pass the meta-schema in "schemas".`;
      return { ...inherited, problem: { message, fatal: false } };
    }
    const { $schema, $vocabulary } = metaSchema;
    const base =
      typeof $schema === 'string' && $schema !== uri ? at($schema, inherited, lookUp, [...seen, uri]) : inherited;
    if (!isObject($vocabulary) || (base.name !== '2019-09' && base.name !== '2020-12')) return base;
    return extend(withVocabularies(base, VOCABULARIES[base.name], $vocabulary));
  }

  return { named, at };
}

function withVocabularies(base: Dialect, known: Readonly<Record<string, KeywordTable>>, wanted: JsonObject): Dialect {
  const tables = [known.core];
  let assertsFormats = false;
  for (const [uri, required] of Object.entries(wanted)) {
    const name = VOCABULARY.exec(uri)?.[1] ?? '';
    const table = ownProperty(known, name) as KeywordTable | undefined;
    if (table) tables.push(table);
    else if (required && !OPENAPI_BASE.test(uri)) {
      const message = `The meta-schema requires an unknown vocabulary: ${JSON.stringify(uri)}.`;
      return { ...base, problem: { message, fatal: true } };
    }
    assertsFormats ||= name === 'format-assertion';
  }
  return { ...base, keywords: new Map(tables.flatMap(Object.entries)), assertsFormats };
}
