import type { JsonObject } from '../../json/value.js';
import { lower } from '../../schema/checkers/checker.js';
import { findFormat } from '../../schema/formats/formats.js';
import { META_SCHEMAS } from './drafts.js';
import type { Rule, Subschema } from './subschema.js';

const RENAMED: ReadonlyMap<unknown, string> = new Map([
  ['ip-address', 'ipv4'],
  ['host-name', 'hostname'],
]);

/** Draft-03's `time`. Later drafts ask for an offset under that name. */
const CLOCK_TIME = '^([01][0-9]|2[0-3]):[0-5][0-9]:([0-5][0-9]|60)$';

const OLDER_CHECK = 'urn:routepact:older-check:';

/** Keeps a check that later drafts gave up, as an embedded schema of the last draft that has it. */
function embed(keywords: JsonObject, draft: 'draft-03' | 'draft-07', at: Subschema): void {
  const counter = at.rewriting.index.once('upgrade older checks', () => ({ made: 0 }));
  const id = `${OLDER_CHECK}${draft}:${++counter.made}`;
  at.also({ $schema: META_SCHEMAS[draft], [draft === 'draft-03' ? 'id' : '$id']: id, ...keywords });
}

export function isOlderCheck(schema: JsonObject): boolean {
  const id = schema.$id ?? schema.id;
  return typeof id === 'string' && id.startsWith(OLDER_CHECK);
}

export const format: Rule = (operand, at, keyword) => {
  const name = operand as string;
  const { index, to } = at.rewriting;
  const old = findFormat(name, at.location.dialect.name);
  if (at.from > 3 || !old || Object.hasOwn(index.options.customFormats ?? {}, name)) return at.keep(keyword);
  if (at.to > 3 && name === 'time') return at.put('pattern', CLOCK_TIME);
  if (findFormat(name, to)) return at.keep(keyword);
  if (RENAMED.has(name)) at.put(keyword, RENAMED.get(name));
  // Every JSON number is a count of milliseconds.
  else if (!old.test || name === 'utc-millisec') at.note(keyword, name);
  else embed({ format: name }, 'draft-03', at);
};

/** The content keywords of a subschema that draft-07 checks. In every other dialect they are annotations. */
function checkedContent({ old }: Subschema): JsonObject {
  const names = ['contentEncoding', 'contentMediaType'].filter((name) => typeof old[name] === 'string');
  const given = Object.fromEntries(names.map((name) => [name, old[name]]));
  const steps = old.$ref === undefined ? lower(given, { dialect: 'draft-07' }).root.steps : [];
  return Object.fromEntries(steps.map(({ keyword }) => [keyword, old[keyword]]));
}

export const content: Rule = (operand, at, keyword) => {
  if ((at.from === 7) === (at.to === 7)) return at.keep(keyword);
  const checked = checkedContent(at);
  if (at.to === 7 && (keyword in checked || typeof operand !== 'string')) return at.note(keyword, operand);
  at.keep(keyword);
  if (at.from === 7 && keyword === Object.keys(checked)[0]) embed(checked, 'draft-07', at);
};
