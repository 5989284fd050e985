export function randomText(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/**
 * Writes JSON with the digits of each bigint. Node.js 20 has no `JSON.rawJSON`, so each is first written as a string
 * with a random mark, which no text can imitate. That takes a third of the code of `stringifyJson`, for the client's sake.
 */
export function jsonText(value: unknown): string {
  let mark: string | undefined;
  const text = JSON.stringify(value, (_, child) => {
    if (typeof child !== 'bigint') return child;
    mark ??= randomText();
    return `${mark}:${child}`;
  });
  return mark ? text.replace(new RegExp(`"${mark}:(.*?)"`, 'g'), '$1') : text;
}
