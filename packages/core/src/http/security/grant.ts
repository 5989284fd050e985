import { GRANTED, type Grant } from '../../contract/auth.js';
import type { HasValid } from '../request/framework-adapter.js';

/** For a security handler to return: it lets the request in, and puts `value` on `valid.auth` under the scheme's name. */
export function grant<Value>(value: Value): Grant<Value> {
  return { [GRANTED]: value };
}

export function isGrant(result: unknown): result is Grant {
  return typeof result === 'object' && result !== null && GRANTED in result;
}

export type Grants = [scheme: string, grant: Grant][];

/** Adds to what an earlier contract has granted. */
export function publishGrants(incoming: object, grants: Grants): void {
  const holder = incoming as HasValid;
  holder.valid ??= {};
  const valid = holder.valid as { auth?: object };
  valid.auth = { ...valid.auth, ...Object.fromEntries(grants.map(([scheme, given]) => [scheme, given[GRANTED]])) };
}
