import { type EventFields, parseEvent, type ValueField, writeEvent } from '../../contract/streams/events.js';
import { RecordSplitter } from '../../contract/streams/splitter.js';
import { takesText } from '../../contract/streams/text-fields.js';
import { parseJson } from '../../json/parse.js';
import { removeProperties } from '../../json/remove-properties.js';
import type { JsonObject } from '../../json/value.js';
import type { Notation, NotationSettings, ParsedText, TextIssue } from './notation.js';

const VALUE_FIELDS: ValueField[] = ['data', 'id'];

/** Server-sent events under an array schema, which says where a field holds JSON. `schemas` are those of a `$ref`. */
export function eventsNotation(schema: unknown, schemas: unknown): Notation {
  function parse(text: string, settings: NotationSettings): ParsedText {
    const events = recordsIn(text).flatMap((record) => parseEvent(record) ?? []);
    const issues: TextIssue[] = [];
    for (const [index, event] of (events as JsonObject[]).entries()) {
      for (const field of VALUE_FIELDS) {
        const json = event[field];
        if (typeof json !== 'string' || takesText(schema, event, field, schemas)) continue;
        const parsed = parseJson(json, settings);
        const found = parsed.ok ? [] : parsed.issues;
        const placed = found.map((issue) => ({ ...issue, pointer: `/${index}/${field}${issue.pointer}` }));
        if (placed[0]?.code === 'syntax') return { value: undefined, issues: placed };
        issues.push(...placed);
        event[field] = parsed.ok ? parsed.value : JSON.parse(json);
      }
    }
    return { value: events, issues };
  }

  return {
    isSequence: true,
    parse,
    removeProperties(text, whole, kept) {
      let index = 0;
      const strip = (record: string) => {
        const fields = parseEvent(record);
        if (!fields) return record;
        const left = fieldsLeft(fields, (whole as JsonObject[])[index], (kept as JsonObject[])[index++]);
        return JSON.stringify(left) === JSON.stringify(fields) ? record : writeEvent(left);
      };
      return recordsIn(text).map(strip).join('');
    },
  };
}

/** A client drops an event that the text ends in, but its bytes are sent all the same, so it counts here. */
function recordsIn(text: string): string[] {
  const splitter = new RecordSplitter('events');
  return [...splitter.push(text), splitter.end()];
}

function fieldsLeft(fields: EventFields, whole: JsonObject, kept: JsonObject): EventFields {
  const entries = Object.entries(fields).flatMap(([name, text]) => {
    if (kept[name] === undefined) return [];
    return [[name, typeof whole[name] === 'object' ? removeProperties(text, whole[name], kept[name]) : text]];
  });
  return Object.fromEntries(entries);
}
