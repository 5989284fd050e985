// JSON text in the making, gathered as UTF-8. That beats `JSON.stringify` on the strings and numbers of most responses.
// On those where it would lose, it stops writing. There is one text at a time: V8 is far quicker with a constant buffer.

const MAX_STRING_LENGTH = 1024;
/** The buffer is emptied when a property starts past this. What lies beyond is room for a property and closing brackets. */
const FULL = 16 * 1024;
const BYTES = Buffer.allocUnsafeSlow(FULL + 2 * 3 * MAX_STRING_LENGTH + 1024);

/** A number is written by its digits where it has up to four decimals, and all its digits fit 31 bits. */
const SCALE = 10_000;
const SMALL = 200_000;
/** Any other fraction is slow to print from here, so one is borne for this many bytes of text, and two besides. */
const BYTES_FOR_A_FRACTION = 100;

const QUOTE = 34;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const BACKSLASH = 92;

/** The letter of each short escape, by the code that it stands for. */
const ESCAPES = new Uint8Array(128);
for (const character of '"\\\b\f\n\r\t') ESCAPES[character.charCodeAt(0)] = JSON.stringify(character).charCodeAt(2);

const DRAFT = { end: 0, isAscii: true, earlier: '', earlierBytes: 0, fractions: 0, hasStopped: false };

/** Gives the text and its size in UTF-8, unless it has stopped, and starts afresh. */
export function takeText(): { text: string; bytes: number } | undefined {
  flush();
  const whole = DRAFT.hasStopped ? undefined : { text: DRAFT.earlier, bytes: DRAFT.earlierBytes };
  DRAFT.earlier = '';
  DRAFT.earlierBytes = DRAFT.fractions = 0;
  DRAFT.hasStopped = false;
  return whole;
}

export function stopWriting(): void {
  DRAFT.hasStopped = true;
}

/** To be called before each property or item. */
export function makeRoom(): void {
  if (DRAFT.end > FULL) flush();
}

function flush(): void {
  if (!DRAFT.hasStopped) DRAFT.earlier += BYTES.toString(DRAFT.isAscii ? 'latin1' : 'utf8', 0, DRAFT.end);
  DRAFT.earlierBytes += DRAFT.end;
  DRAFT.end = 0;
  DRAFT.isAscii = true;
}

export function writeByte(code: number): void {
  BYTES[DRAFT.end++] = code;
}

/** A few ASCII characters. */
export function writeWord(text: string): void {
  for (let i = 0; i < text.length; i++) writeByte(text.charCodeAt(i));
}

export function writeString(text: string): void {
  const { length } = text;
  if (length > MAX_STRING_LENGTH) DRAFT.hasStopped = true;
  if (DRAFT.hasStopped) return;
  let at = DRAFT.end;
  BYTES[at++] = QUOTE;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 32 || code > 127 || code === QUOTE || code === BACKSLASH) {
      at = writeRest(text, i, at);
      break;
    }
    BYTES[at++] = code;
  }
  BYTES[at++] = QUOTE;
  DRAFT.end = at;
}

/** Writes from the first character that is not one plain byte, and gives the new end. */
function writeRest(text: string, start: number, end: number): number {
  let at = end;
  for (let i = start; i < text.length; i++) {
    const point = text.codePointAt(i) as number;
    if (point < 128 && ESCAPES[point] !== 0) {
      BYTES[at++] = BACKSLASH;
      BYTES[at++] = ESCAPES[point];
    } else if (point < 32 || (point >= 0xd800 && point <= 0xdfff)) {
      // These need a long escape, and are rare.
      DRAFT.hasStopped = true;
      break;
    } else if (point < 128) {
      BYTES[at++] = point;
    } else {
      at = writeWide(point, at);
      if (point > 0xffff) i++;
    }
  }
  return at;
}

function writeWide(point: number, end: number): number {
  const more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  let at = end;
  BYTES[at++] = (0xff80 >> more) | (point >> (6 * more));
  for (let shift = 6 * (more - 1); shift >= 0; shift -= 6) BYTES[at++] = 0x80 | ((point >> shift) & 0x3f);
  DRAFT.isAscii = false;
  return at;
}

/** A finite number. */
export function writeNumber(value: number): void {
  if (DRAFT.hasStopped) return;
  const size = Math.abs(value);
  const scaled = size < SMALL ? (size * SCALE + 0.5) | 0 : -1;
  // No other decimal of so few digits gives this double, so these are the digits that JavaScript would print.
  if (scaled / SCALE === size) writeDecimal(value < 0, scaled);
  else if (Number.isInteger(value) || bearsFraction()) writeWord(`${value}`);
  else DRAFT.hasStopped = true;
}

function bearsFraction(): boolean {
  return ++DRAFT.fractions <= 2 + (DRAFT.earlierBytes + DRAFT.end) / BYTES_FOR_A_FRACTION;
}

function writeDecimal(isNegative: boolean, scaled: number): void {
  const whole = (scaled / SCALE) | 0;
  if (isNegative) writeByte(MINUS);
  let at = DRAFT.end + 1;
  for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) at++;
  for (let rest = whole, back = at - 1; back >= DRAFT.end; rest = (rest / 10) | 0) BYTES[back--] = ZERO + (rest % 10);
  let decimals = scaled % SCALE;
  if (decimals > 0) BYTES[at++] = DOT;
  for (; decimals > 0; decimals = (decimals * 10) % SCALE) BYTES[at++] = ZERO + (((decimals * 10) / SCALE) | 0);
  DRAFT.end = at;
}
