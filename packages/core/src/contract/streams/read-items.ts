import { parseEvent, type ServerSentEvent } from './events.js';
import { jsonOfRecord, type StreamFormat } from './format.js';
import { RecordSplitter } from './splitter.js';
import { takesText } from './text-fields.js';

export interface ReadOptions {
  /** The stream's array schema, which says where the `data` of an event is JSON. */
  schema?: unknown;
  /** The documents that a `$ref` may lead to. */
  schemas?: unknown;
  parse?: (json: string) => unknown;
}

/** The items of a body, as they arrive. Leaving the loop cancels the body. */
export async function* readItems(
  body: ReadableStream<Uint8Array>,
  format: StreamFormat,
  options: ReadOptions = {},
): AsyncGenerator<unknown, void> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  const splitter = new RecordSplitter(format);
  try {
    for (let done = false; !done; ) {
      const chunk = await reader.read();
      done = chunk.done;
      const records = splitter.push(decoder.decode(chunk.value, { stream: !done }));
      // The last line needs no line break, but an event that the stream ends in is dropped.
      if (done && format !== 'events') records.push(splitter.end());
      for (const record of records) {
        const item = itemOf(record, format, options);
        if (item !== undefined) yield item;
      }
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

function itemOf(record: string, format: StreamFormat, { schema, schemas, parse = JSON.parse }: ReadOptions): unknown {
  if (format !== 'events') {
    const json = jsonOfRecord(format, record);
    return json && parse(json);
  }
  const event: ServerSentEvent | undefined = parseEvent(record);
  for (const field of ['data', 'id'] as const) {
    const text = event?.[field];
    if (!event || typeof text !== 'string' || takesText(schema, event, field, schemas)) continue;
    // Text such as a closing `[DONE]` is handed on as it is, since the client checks nothing.
    event[field] = parsedOrText(text, parse);
  }
  return event;
}

export function parsedOrText(text: string, parse: (json: string) => unknown): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof SyntaxError) return text;
    throw error;
  }
}
