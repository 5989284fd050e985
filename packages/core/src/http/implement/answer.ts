import { nearestName } from '../../json/spelling.js';
import { isObject } from '../../json/value.js';

/** What a handler returns, before a contract gives it a type. */
export interface AnyAnswer {
  status: number;
  body?: unknown;
  headers?: object;
  mediaType?: string;
}

const MEMBERS = ['status', 'body', 'headers', 'mediaType'];

/** False for what `res.json(…)` and the like return, which an arrow function hands on without meaning to. */
export function isAnswer(result: unknown): result is AnyAnswer {
  return isObject(result) && typeof result.status === 'number';
}

/** What is wrong with the form of an answer, as the end of a sentence about its handler. */
export function mistakeIn(answer: AnyAnswer): string | undefined {
  const { status, headers, mediaType } = answer;
  if (!Number.isInteger(status) || status < 200 || status > 599) {
    return `returned the status ${status}, which is no whole number from 200 to 599.`;
  }
  if (headers !== undefined && !isObject(headers)) return 'returned headers that are no object.';
  if (
    mediaType !== undefined &&
    (typeof mediaType !== 'string' || !/^[^\s*/;]+\/[^\s*/;]+\s*(?:;|$)/.test(mediaType))
  ) {
    return 'returned a mediaType that is no media type, such as "image/png".';
  }
  // A body that is returned bare may have a `status` too, and would be lost without a word.
  const unknown = Object.keys(answer).find((name) => !MEMBERS.includes(name));
  if (unknown === undefined) return undefined;
  const nearest = nearestName(unknown, MEMBERS);
  const advice = nearest ? `Did you mean "${nearest}"?` : `The known ones are ${MEMBERS.join(', ')}.`;
  return `returned an answer with an unknown member, ${JSON.stringify(unknown)}. ${advice}`;
}
