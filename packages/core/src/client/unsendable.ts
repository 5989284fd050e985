import type { Place } from './outline.js';

/** The value stays out of the message, which may end up in a log. */
export function unsendable(place: Place, reason = 'the contract has no way to write it'): never {
  throw new TypeError(`${JSON.stringify(place.join('.'))} can't be sent: ${reason}.`);
}
