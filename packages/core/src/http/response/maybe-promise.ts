export type MaybePromise<Value> = Value | Promise<Value>;

/** Like `then`, but synchronous for a plain value, so that only an async schema or context makes a response wait. */
export function andThen<Value, Next>(value: MaybePromise<Value>, step: (value: Value) => MaybePromise<Next>) {
  return value instanceof Promise ? value.then(step) : step(value);
}
