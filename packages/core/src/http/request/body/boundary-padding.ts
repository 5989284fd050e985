const SPACE = 0x20;
const TAB = 0x09;
const CR = 0x0d;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/**
 * Takes out the blanks that a gateway may add between a boundary and the end of its line (RFC 2046, section 5.1.1).
 * The parser would read them as a broken header. The result is to be given each chunk of one body, in order.
 * A byte-order mark goes too: it would hide the first boundary, and so make a preamble of the first part.
 */
export function paddingRemover(boundary: string): (chunk: Buffer) => Buffer {
  const delimiter = Buffer.from(`\r\n--${boundary}`);
  // What may be the start of a delimiter. The first boundary needs no line end before it.
  let tail: Buffer = Buffer.from('\r\n');
  let afterBoundary = false;
  let padded = false;
  let marked = 0;

  function withoutMark(chunk: Buffer): Buffer {
    let at = 0;
    while (at < chunk.length && chunk[at] === BYTE_ORDER_MARK[marked + at]) at++;
    marked = at < chunk.length ? BYTE_ORDER_MARK.length : marked + at;
    return at === 0 ? chunk : chunk.subarray(at);
  }

  return (given) => {
    const chunk = withoutMark(given);
    const data = Buffer.concat([tail, chunk]);
    const kept: Buffer[] = [];
    let from = tail.length;
    let at = 0;
    for (;;) {
      if (afterBoundary) {
        const end = blanksEnd(data, at);
        if (end > at) {
          kept.push(data.subarray(from, at));
          from = at = end;
          padded = true;
        }
        if (at === data.length) break;
        // Blanks before anything else are no padding: "--boundary --" must not come to close the body.
        if (padded && data[at] !== CR) kept.push(Buffer.of(SPACE));
        afterBoundary = padded = false;
      }
      const found = data.indexOf(delimiter, at);
      if (found < 0) break;
      at = found + delimiter.length;
      afterBoundary = true;
    }
    tail = data.subarray(Math.max(at, data.length - delimiter.length + 1));
    return kept.length === 0 ? chunk : Buffer.concat([...kept, data.subarray(from)]);
  };
}

function blanksEnd(data: Buffer, from: number): number {
  let at = from;
  while (data[at] === SPACE || data[at] === TAB) at++;
  return at;
}
