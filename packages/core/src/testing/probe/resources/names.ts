/** The last words of names that identify something, the likeliest first. */
export const IDENTIFIERS = [
  'id',
  'pk',
  'uuid',
  'guid',
  'slug',
  'key',
  'code',
  'ref',
  'number',
  'username',
  'handle',
  'sku',
];
/** The kinds of resource that the caller may be one of. */
export const ACCOUNTS = ['user', 'account', 'profile', 'member', 'person', 'customer', 'author', 'me'];

/** Irregular plurals, and abbreviations. */
const USUAL_FORMS = new Map([
  ['no', 'number'],
  ['nr', 'number'],
  ['num', 'number'],
  ['people', 'person'],
  ['children', 'child'],
]);

/** `userId`, `user_id` and `UserIDs` all give `['user', 'id']`. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1 $2').toLowerCase();
  return (spaced.match(/[\p{L}\d]+/gu) ?? []).map(singular);
}

/** The same for every spelling of a name, singular or plural. It need not be a word. */
export function normalised(name: string): string {
  return wordsOf(name).join('');
}

/** `postSlug` is the `slug` of a `post`. A name such as `category` has a stem alone. */
export function splitName(name: string): { stem: string; identifier?: string } {
  const words = wordsOf(name);
  const last = words.at(-1) ?? '';
  return IDENTIFIERS.includes(last)
    ? { stem: words.slice(0, -1).join(''), identifier: last }
    : { stem: words.join('') };
}

function singular(word: string): string {
  return (
    USUAL_FORMS.get(word) ??
    word
      .replace(/(?<=..)ies?$/, 'y')
      .replace(/(?<=..)ves$|(?<=l)f$/, 'f')
      .replace(/(?<=ss|us|x|ch|sh)es?$/, '')
      .replace(/(?<=.[^su])s$/, '')
  );
}
