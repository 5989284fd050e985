/** The challenge of each scheme whose handler turned credentials down, and the status that it did so with. */
export type Refusals = [challenge: string, status: number][];

/** RFC 6750, section 3.1. */
const BEARER_ERRORS = new Map([
  [401, 'invalid_token'],
  [403, 'insufficient_scope'],
]);

/**
 * Every 401 names all schemes (RFC 9110, section 15.5.2). A bearer token that was turned down also gets the reason, by
 * which a client knows whether a fresh token would help; a 403 has a challenge only for that.
 */
export function challengeOf(status: number, all: string[], refusals: Refusals): Record<string, string> | undefined {
  const error = BEARER_ERRORS.get(status);
  if (!error) return undefined;
  const listed = all.flatMap((challenge) => {
    const wasRefused = refusals.some((refusal) => refusal[0] === challenge && refusal[1] === status);
    if (wasRefused && challenge.startsWith('Bearer ')) return `${challenge}, error="${error}"`;
    return status === 401 ? challenge : [];
  });
  return listed.length > 0 ? { 'WWW-Authenticate': listed.join(', ') } : undefined;
}
