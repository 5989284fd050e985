/** A request that shows an issue of the app, made as small as it can be. */
export interface ProbeFailure {
  /** The contract's key, such as `'POST /people'`. */
  operation: string;
  /** A 5xx, a response that breaks the contract, a 2xx for an invalid request, or no whole response in time. */
  kind: 'serverError' | 'offContract' | 'invalidAccepted' | 'noResponse';
  message: string;
  /** Without the fixed headers. */
  request: { method: string; url: string; headers: Record<string, string>; body?: string };
  /** `body` is the start of it. */
  response?: { status: number; body: string };
  /** One line for a POSIX shell. It takes each fixed header from a variable, such as `$PROBE_AUTHORIZATION`. */
  curl: string;
}

export interface ProbeResult {
  failures: ProbeFailure[];
  /** The operations that were not probed, or only in part. */
  skipped: { operation: string; reason: string }[];
  /** What was sent to each operation, and how often each status came back. Shrinking is not counted. */
  operations: { operation: string; valid: number; nearMisses: number; statuses: Record<number, number> }[];
  /** Pass it as `seed` to repeat the run. */
  seed: number;
}
