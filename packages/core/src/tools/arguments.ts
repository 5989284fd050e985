/** Comes before options are taken apart. A number passes, since `schemas.map(upgrade)` gives one. */
export function checkIsOptions(options: unknown): void {
  if (options === null || typeof options === 'string') throw new TypeError('The options must be an object.');
}

/** A wrong argument, for a message. Only a string is shown, since anything else may have no text. */
export function described(value: unknown): string {
  return typeof value === 'string'
    ? JSON.stringify(value)
    : `a value of type ${value === null ? 'null' : typeof value}`;
}
