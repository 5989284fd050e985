import { digitsEnd } from './characters.js';

/**
 * RFC 3339, appendix A: whole numbers, weeks only alone, and no unit skipped between two others. ABNF would admit
 * `p1d` too, but a handler's parser may not, so the letters are capitals.
 */
export function isDuration(text: string): boolean {
  if (text[0] !== 'P' || text.length < 3) return false;
  if (text.endsWith('W')) return digitsEnd(text, 1) === text.length - 1;
  const dateEnd = unitsEnd(text, 1, 'YMD');
  if (dateEnd === text.length) return true;
  return text[dateEnd] === 'T' && dateEnd + 1 < text.length && unitsEnd(text, dateEnd + 1, 'HMS') === text.length;
}

/** Where the amounts end whose units are neighbours in `units`. */
function unitsEnd(text: string, from: number, units: string): number {
  let at = from;
  let previous = -1;
  for (;;) {
    const end = digitsEnd(text, at);
    const unit = end > at && end < text.length ? units.indexOf(text[end]) : -1;
    if (unit < 0 || (previous >= 0 && unit !== previous + 1)) return at;
    previous = unit;
    at = end + 1;
  }
}
