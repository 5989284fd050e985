import { type EventFields, unwritableField, writeEvent } from '../../../contract/streams/events.js';
import { type StreamFormat, writeRecord } from '../../../contract/streams/format.js';
import { stringifyJson } from '../../../json/bigints.js';
import { pointerOf } from '../../../json/pointer.js';
import { isObject } from '../../../json/value.js';
import { type ResponseResult, responseFailure } from '../result.js';

const EVENT_FIELDS = ['event', 'data', 'id', 'retry'];

/** The record for an item in its JSON form, or an issue where the format can't carry the item. */
export function textOfItem(item: unknown, format: StreamFormat, index: number): string | ResponseResult {
  if (format !== 'events') return writeRecord(format, stringifyJson(item));
  const unwritable = (...path: string[]) => responseFailure('body', 'unwritable', {}, pointerOf([index, ...path]));
  if (!isObject(item)) return unwritable();
  const { event, data, id, retry } = item;
  const fields = { event, data: fieldText(data), id: fieldText(id), retry } as EventFields;
  const wrong = Object.keys(item).find((name) => !EVENT_FIELDS.includes(name)) ?? unwritableField(fields);
  return wrong === undefined ? writeEvent(fields) : unwritable(wrong);
}

/** A string that has passed the check stands where the schema takes one, so it is read back as text. */
function fieldText(value: unknown): string | undefined {
  return value === undefined || typeof value === 'string' ? value : stringifyJson(value);
}
