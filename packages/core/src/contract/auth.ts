// The type of `valid.auth`, from a contract's `security` and the handlers among the options.

/** Registered, so that a shared package of security handlers may bring its own copy of Routepact. No JSON can hold it. */
export const GRANTED: unique symbol = Symbol.for('routepact.granted');

/** What `grant` returns. */
export interface Grant<Value = unknown> {
  readonly [GRANTED]: Value;
}

/** `auth` may be absent where a request can get in with nothing granted. */
export type AuthPart<Contract, Options> = Contract extends { security: readonly (infer Requirement)[] }
  ? Auth<Requirement, Options extends { security: infer Handlers } ? Handlers : unknown> extends infer Value
    ? Record<never, never> extends Value
      ? { auth?: Value }
      : { auth: Value }
    : never
  : unknown;

/** `keyof` a union gives the schemes that every requirement has. */
export type Auth<Requirement, Handlers> = [Requirement] extends [never]
  ? Record<never, never>
  : Flat<
      { [Scheme in SchemesOf<Requirement>]?: Granted<VerdictOf<Handlers, Scheme>> } & {
        [Scheme in keyof Requirement as true extends VerdictOf<Handlers, Scheme> ? never : Scheme]-?: Granted<
          VerdictOf<Handlers, Scheme>
        >;
      }
    >;

export type SchemesOf<Requirement> = Requirement extends unknown ? keyof Requirement : never;

/** What a handler may give where its type is not known, as for one that is written after the code that reads `auth`. */
// biome-ignore lint/suspicious/noExplicitAny: as with `req.valid`, only the app knows the type
export type UnknownGrant = Grant<any>;

type VerdictOf<Handlers, Scheme> = Scheme extends keyof Handlers
  ? Handlers[Scheme] extends (...args: never) => infer Result
    ? Awaited<Result>
    : boolean
  : boolean | UnknownGrant;

type Granted<Verdict> = Verdict extends Grant<infer Value> ? Value : never;

type Flat<Type> = { -readonly [Name in keyof Type]: Type[Name] } & {};

/** The security handlers that grant something, or `undefined` where none does, so that other options keep their type. */
export type Granting<Handlers> = Handlers extends object
  ? string extends keyof Handlers
    ? undefined
    : [Extract<VerdictOf<Handlers, keyof Handlers>, Grant>] extends [never]
      ? undefined
      : { [Scheme in keyof Handlers]: () => VerdictOf<Handlers, Scheme> }
  : undefined;

/** `Bound` with the security handlers of one call over its own. */
export type WithSecurity<Bound, Handlers> = [Granting<Handlers>] extends [undefined]
  ? Bound
  : Omit<Bound, 'security'> & {
      security: (Bound extends { security: infer Earlier } ? Omit<Earlier, keyof Handlers> : unknown) &
        Granting<Handlers>;
    };
