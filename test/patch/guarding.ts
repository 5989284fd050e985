import { createPatchGuard } from '../../packages/core/src/patch/resource-patch.js';
import { RequestProblem } from '../../packages/core/src/problem/request-problem.js';

export const JSON_TYPE = 'application/json';
export const MERGE = 'application/merge-patch+json';
export const OPERATIONS = 'application/json-patch+json';

const limits = { operations: 1000, depth: 256, bodyBytes: 2 ** 20 };

/** Sends patches through a guard without HTTP. Unless a media type is given, an array is a JSON Patch. */
export function guarding(schema, options = {}, call = {}) {
  const guard = createPatchGuard(schema, { limits, ...options });
  const read = (body, mediaType = Array.isArray(body) ? OPERATIONS : MERGE) => guard.read(mediaType, body, call);
  const listed = (errors) => errors.map(({ pointer, code }) => `${pointer} ${code}`).join(', ');

  function outcome(stored, body, mediaType?) {
    const verdict = read(body, mediaType);
    if (!verdict.valid) return { stage: 'early', errors: verdict.issues };
    try {
      return { stage: 'applied', result: verdict.patch.apply(stored) };
    } catch (error) {
      if (!(error instanceof RequestProblem)) throw error;
      return { stage: error.status, ...error.toJSON() };
    }
  }

  /** The result, or a refusal such as "early /0/path readOnly" or "409 /1/value conflict". */
  function send(stored, body, mediaType?) {
    const { stage, errors, result } = outcome(stored, body, mediaType);
    return errors ? `${stage} ${listed(errors)}` : result;
  }

  return { read, outcome, send };
}
