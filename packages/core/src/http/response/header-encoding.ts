import type { ServerResponse } from 'node:http';
import { isPlainObject } from '../../json/value.js';

/** The text for the value of a header, by its lower-case name. It is `undefined` for a value that needs no encoding. */
export type HeaderEncoder = (name: string, value: unknown) => string | string[] | undefined;

/**
 * The values that a handler gave for headers. A framework turns each into text at once, but its codec is only known
 * when the status is.
 */
export class HeaderValues {
  readonly #given = new Map<string, unknown>();

  /** Wraps a method that takes a name and a value, or an object of them. */
  watch(owner: object, name: string): void {
    const methods = owner as Record<string, (...args: unknown[]) => unknown>;
    const inner = methods[name];
    methods[name] = (...args) => {
      const entries = isPlainObject(args[0]) ? Object.entries(args[0]) : [args];
      for (const [header, value] of entries) this.#given.set(`${header}`.toLowerCase(), value);
      return inner.apply(owner, args);
    };
  }

  encode(response: ServerResponse, encoder: HeaderEncoder): void {
    for (const name of response.getHeaderNames()) {
      const current = response.getHeader(name);
      const given = this.#given.get(name);
      const value = given !== undefined && String(given) === String(current) ? given : current;
      try {
        const text = encoder(name, value);
        if (text !== undefined) response.setHeader(name, text);
      } catch (error) {
        // The app's error handler must be able to answer without meeting it again.
        response.removeHeader(name);
        throw error;
      }
    }
  }
}
