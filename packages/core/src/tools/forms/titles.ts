import { isObject } from '../../json/value.js';

/** A text as written, or the best of its languages: the locale, its language, English, then the first. */
export function inLocale(text: unknown, locale = 'en'): string | undefined {
  if (!isObject(text)) return typeof text === 'string' ? text : undefined;
  if (typeof locale !== 'string') throw new TypeError('The option "locale" must be a string.');
  const texts = Object.entries(text)
    .filter((entry): entry is [string, string] => typeof entry[1] === 'string')
    .map(([tag, words]) => ({ tag: subtagsOf(tag), words }));
  const wanted = subtagsOf(locale);
  const exactly = (tag: string[]) => texts.find((entry) => `${entry.tag}` === `${tag}`);
  const spoken = (language: string) => exactly([language]) ?? texts.find(({ tag }) => tag[0] === language);
  const nearest = wanted.map((_, dropped) => exactly(wanted.slice(0, wanted.length - dropped))).find(Boolean);
  return (nearest ?? spoken(wanted[0]) ?? spoken('en') ?? texts.at(0))?.words;
}

/** Of `de-AT`, and of `de_AT.UTF-8` as well. */
function subtagsOf(tag: string): string[] {
  return tag.trim().toLowerCase().split('.')[0].split(/[-_]/);
}
