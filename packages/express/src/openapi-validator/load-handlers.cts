/** The app's own module. Under a test runner or a loader for TypeScript, this `require` is theirs. */
export function loadHandlers(path: string): Record<string, unknown> {
  return require(path);
}
