/** How a sequential media type frames its items: as server-sent events, as JSON Lines, or by RFC 7464. */
export type StreamFormat = 'events' | 'lines' | 'sequence';

/** `undefined` for a type that is not sequential. `type` is in lower case and has no parameters. */
export function streamFormatOf(type: string): StreamFormat | undefined {
  if (type === 'text/event-stream') return 'events';
  const found = /^(?:application|text)\/(?:.*\+)?(?:x-)?(?:(json-seq)|[nl]djson|jsonl|json-?lines)$/.exec(type);
  return found ? (found[1] ? 'sequence' : 'lines') : undefined;
}

/** Frames one JSON text, which has no line break. */
export function writeRecord(format: 'lines' | 'sequence', json: string): string {
  return `${format === 'sequence' ? '\x1e' : ''}${json}\n`;
}

/** The JSON text of a record with the white space around it, or `undefined` for a blank one, which is a keep-alive. */
export function jsonOfRecord(format: 'lines' | 'sequence', record: string): string | undefined {
  const json = format === 'sequence' && record[0] === '\x1e' ? record.slice(1) : record;
  return /[^ \t\r\n]/.test(json) ? json : undefined;
}
