// Apps may override `json` and `send`, and then what goes in need not be what comes out.
import { getOrCreate } from '@routepact/core/internal';
import type { Response } from 'express';

export type Sender = (this: Response, ...args: unknown[]) => Response;

/** Express's own methods are known by the settings that they read. */
export const isDefaultSend = memoise((method) => sourceOf(method).includes('etag fn'));

/** Our own `json` replaces this method, so a copy that an app has changed must not be taken for it. */
export const isDefaultJson = memoise((method) => sourceOf(method).includes('json escape') && writesAsUsual(method));

function writesAsUsual(method: Sender): boolean {
  const value = { z_z: [null, 1.5], aA: { id: 'é<' } };
  const calls: unknown[] = [];
  const note = (...args: unknown[]) => void calls.push(...args);
  try {
    method.call({ app: { get() {} }, get() {}, set: note, send: note } as never, value);
  } catch {
    return false;
  }
  return calls.join() === `Content-Type,application/json,${JSON.stringify(value)}`;
}

function sourceOf(method: Sender): string {
  return Function.prototype.toString.call(method);
}

function memoise(test: (method: Sender) => boolean): (method: Sender) => boolean {
  const known = new WeakMap<Sender, boolean>();
  return (method) => getOrCreate(known, method, test);
}
