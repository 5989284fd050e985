const given = new Set<string>();

/** Tells the app what a library's schema can't do. An app has many such schemas, so each message is given once. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  process.emitWarning(message);
}
