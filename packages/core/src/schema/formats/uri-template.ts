import { characterTable, DIGITS, digitsEnd, isPercentEscape, LETTERS } from './characters.js';
import { isIriCharacter, isPrivateCharacter } from './uri.js';

const ALLOWED = characterTable(`${LETTERS}${DIGITS}!#$&'()*+,-./:;=?@[]_~`, `${LETTERS}${DIGITS}_`, '+#./;?&=,!@|');
const LITERAL = 1;
const NAME = 2;
const OPERATOR = 4;

/** RFC 6570, section 2, at any level. Its grammar leaves `'` out of literals, but URIs and the official suite have it. */
export function isUriTemplate(text: string): boolean {
  let at = 0;
  while (at >= 0 && at < text.length) {
    const point = text.codePointAt(at) as number;
    if (text[at] === '{') at = expressionEnd(text, at + 1);
    else if (isIriCharacter(point) || isPrivateCharacter(point)) at += point > 0xffff ? 2 : 1;
    else at = characterEnd(text, at, LITERAL);
  }
  return at >= 0;
}

// Each of these gives the index after what it read, or -1.

function characterEnd(text: string, at: number, kind: number): number {
  if (text[at] === '%') return isPercentEscape(text, at) ? at + 3 : -1;
  return ALLOWED[text.charCodeAt(at)] & kind ? at + 1 : -1;
}

function expressionEnd(text: string, from: number): number {
  let at = variableEnd(text, ALLOWED[text.charCodeAt(from)] & OPERATOR ? from + 1 : from);
  while (at >= 0 && text[at] === ',') at = variableEnd(text, at + 1);
  return at >= 0 && text[at] === '}' ? at + 1 : -1;
}

function variableEnd(text: string, from: number): number {
  let at = -1;
  let next = characterEnd(text, from, NAME);
  while (next >= 0) {
    at = next;
    next = characterEnd(text, text[at] === '.' ? at + 1 : at, NAME);
  }
  if (at < 0) return -1;
  if (text[at] !== ':') return text[at] === '*' ? at + 1 : at;
  const end = digitsEnd(text, at + 1);
  return end > at + 1 && end <= at + 5 && text[at + 1] !== '0' ? end : -1;
}
