/** What a terminal would obey or hide: controls, line separators, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu;
const WIDE = /[\p{Script=Han}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;

/** How many characters of a long line are shown before the issue, and in all. */
const LEAD = 40;
const WIDTH = 100;

const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** `JSON.stringify` leaves some of those characters raw. Escaped, they are the same JSON. */
export function printableJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(UNPRINTABLE, (found) =>
    found === '\n' ? found : escaped(found),
  );
}

export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most / 2)}…${text.slice(-most / 2)}`;
}

/** A line, cut around a column if it is long, and how far from the left that column is shown. */
export function excerptOf(line: string, column: number): { text: string; indent: number } {
  const at = offsetOf(line, column - 1);
  const start = line.length <= WIDTH ? 0 : wholeCharacter(line, Math.max(0, at - LEAD));
  const end = wholeCharacter(line, start + WIDTH);
  const shown = (from: number, to: number) => printable(line.slice(from, to).replaceAll('\t', ' '));
  const before = (start > 0 ? '…' : '') + shown(start, at);
  const indent = [...before.replace(/\p{M}/gu, '').replace(WIDE, '  ')].length;
  return { text: before + shown(at, end) + (end < line.length ? '…' : ''), indent };
}

function offsetOf(line: string, characters: number): number {
  let offset = 0;
  for (let i = 0; i < characters && offset < line.length; i++) offset = wholeCharacter(line, offset + 1);
  return offset;
}

/** Moves an offset out of the middle of a surrogate pair. */
function wholeCharacter(line: string, offset: number): number {
  return offset > 0 && (line.codePointAt(offset - 1) ?? 0) > 0xffff ? offset + 1 : offset;
}
