/** A request that shows an issue of the app, made as small as it can be. */
export interface ProbeFailure {
  /** The contract's key, such as `'POST /people'`. */
  operation: string;
  /**
   * A 5xx, a response that breaks the contract, a 2xx for an invalid request, or no whole response in time. With
   * `checks`, also a 2xx without credentials, or a resource that can be read after its DELETE.
   */
  kind: 'serverError' | 'offContract' | 'invalidAccepted' | 'noResponse' | 'authIgnored' | 'stillThere';
  message: string;
  /** Without the fixed headers. */
  request: { method: string; url: string; headers: Record<string, string>; body?: string };
  /** `body` is the start of it. */
  response?: { status: number; body: string };
  /** One line for a POSIX shell. It takes each fixed header from a variable, such as `$PROBE_AUTHORIZATION`. */
  curl: string;
  /** The requests that led to this one, in order. Absent where it needs none. */
  steps?: Pick<ProbeFailure, 'operation' | 'request' | 'response' | 'curl'>[];
  /** With `steps`: a shell script that sends them and this request, and takes each id from the response that gives it. */
  replay?: string;
}

export interface ProbeResult {
  failures: ProbeFailure[];
  /** The operations that were not probed, or only in part. */
  skipped: { operation: string; reason: string }[];
  /** The operations that never answered 2xx, and how often each status came back. */
  unreached: { operation: string; statuses: Record<number, number> }[];
  /** What was sent to each operation, and how often each status came back. Shrinking is not counted. */
  operations: { operation: string; valid: number; nearMisses: number; statuses: Record<number, number> }[];
  /** Pass it as `seed` to repeat the run. */
  seed: number;
  /** A table of the operations with their statuses, and the failures. */
  toString(): string;
}
