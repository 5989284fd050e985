import { type JsonIssue, type ParseSettings, parseJson } from '../../json/parse.js';
import { positionOf } from '../../json/parse-scanner.js';
import { childOf } from '../../json/pointer.js';
import { removeProperties } from '../../json/remove-properties.js';
import type { Notation, ParsedText, TextIssue } from './notation.js';

const BLANK = /^[ \t\r\n]*$/;

/** One JSON text on each line that is not blank. */
export const JSON_LINES = sequence(/[^\r\n]+/g, () => undefined);

/** RFC 7464: U+001E stands before each JSON text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the format is defined by this character.
export const JSON_SEQUENCE = sequence(/[^\x1e]+/g, (record, start) => {
  if (start === 0) return { offset: 0, cause: 'separator' };
  // Only the white space after a number or a literal shows that it was not cut short (section 2.4).
  return /^\s*[-\w.+]+$/.test(record) ? { offset: start + record.length, cause: 'end' } : undefined;
});

type FramingCheck = (record: string, start: number) => { offset: number; cause: string } | undefined;

function sequence(records: RegExp, checkFraming: FramingCheck): Notation {
  function parse(text: string, settings: ParseSettings): ParsedText {
    const { depth, maxIssues = 100 } = settings;
    const items: unknown[] = [];
    const issues: TextIssue[] = [];
    // The array counts as a level, as it would in JSON.
    const ofRecord = { ...settings, depth: depth - 1, causes: true };
    for (const { 0: record, index: start } of text.matchAll(records)) {
      if (BLANK.test(record)) continue;
      const parsed = parseJson(record, ofRecord);
      const placed = (issue: JsonIssue) => placedIn(text, start, items.length, issue, depth);
      if (!parsed.ok && ['syntax', 'depth'].includes(parsed.issues[0].code))
        return { value: undefined, issues: parsed.issues.map(placed) };
      const misframed = checkFraming(record, start);
      if (misframed) {
        const params = { ...positionOf(text, misframed.offset), cause: misframed.cause };
        return { value: undefined, issues: [{ code: 'syntax', pointer: `/${items.length}`, params }] };
      }
      if (!parsed.ok) issues.push(...parsed.issues.slice(0, maxIssues - issues.length).map(placed));
      items.push(parsed.ok ? parsed.value : JSON.parse(record));
    }
    return { value: items, issues };
  }

  return {
    isSequence: true,
    parse,
    removeProperties(text, whole, kept) {
      let index = 0;
      return text.replace(records, (record) =>
        BLANK.test(record) ? record : removeProperties(record, childOf(whole, index), childOf(kept, index++)),
      );
    },
  };
}

/** An issue of the record that begins at `start`, as one of the whole text. */
function placedIn(text: string, start: number, index: number, issue: JsonIssue, limit: number): TextIssue {
  const { code, params } = issue;
  const pointer = `/${index}${issue.pointer}`;
  const { line, column } = positionOf(text, start);
  if (code !== 'syntax') return { code, pointer, params: code === 'depth' ? { limit, line } : { line } };
  const within = params as { line: number; column: number };
  const position = { line: line + within.line - 1, column: within.column + (within.line === 1 ? column - 1 : 0) };
  return { code, pointer, params: { ...params, ...position } };
}
