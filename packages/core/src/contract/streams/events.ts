// The `text/event-stream` format of the HTML Standard, section 9.2.

export interface ServerSentEvent {
  event?: string;
  data?: unknown;
  id?: unknown;
  retry?: number;
}

/** An event as it is on the wire. */
export interface EventFields extends ServerSentEvent {
  data?: string;
  id?: string;
}

/** The fields that hold JSON where the schema takes no string there. */
export type ValueField = 'data' | 'id';

const LINE_END = /\r\n?|\n/;

/** `undefined` for a record without `data`, for which a browser fires no event. */
export function parseEvent(record: string): EventFields | undefined {
  const fields = parseFields(record);
  return fields.data === undefined ? undefined : fields;
}

export function parseFields(record: string): EventFields {
  const fields: EventFields = {};
  for (const line of record.split(LINE_END)) {
    const [name] = line.split(':', 1);
    const value = line.slice(name.length + (line[name.length + 1] === ' ' ? 2 : 1));
    if (name === 'data') fields.data = fields.data === undefined ? value : `${fields.data}\n${value}`;
    else if (name === 'event' && value) fields.event = value;
    else if (name === 'event') delete fields.event;
    else if (name === 'id' && !value.includes('\0')) fields.id = value;
    else if (name === 'retry' && /^\d+$/.test(value)) fields.retry = Number(value);
  }
  return fields;
}

/** The first field whose value the format can't carry. A line break in it would start another field or event. */
export function unwritableField({ event, id, retry }: EventFields): keyof EventFields | undefined {
  if (event !== undefined && (typeof event !== 'string' || /[\r\n]/.test(event))) return 'event';
  if (id !== undefined && /[\r\n\0]/.test(id)) return 'id';
  return retry === undefined || (Number.isSafeInteger(retry) && retry >= 0) ? undefined : 'retry';
}

/** Throws on an unwritable field. Every kind of line break in `data` is read back as a line feed. */
export function writeEvent(fields: EventFields): string {
  const unwritable = unwritableField(fields);
  if (unwritable) throw new TypeError(`The "${unwritable}" of a server-sent event can't be written.`);
  let text = '';
  for (const name of ['event', 'id', 'retry'] as const)
    if (fields[name] !== undefined) text += `${name}: ${fields[name]}\n`;
  for (const line of fields.data?.split(LINE_END) ?? []) text += `data: ${line}\n`;
  return `${text}\n`;
}
