import { parseMediaType } from '../contract/media-type.js';
import { isJsonType } from '../contract/media-type-names.js';
import { andThen, type MaybePromise } from '../http/response/maybe-promise.js';
import { parseExactly } from '../json/parse.js';
import { pointer } from '../json/pointer.js';
import { decodeText } from '../json/text.js';
import { createChecker } from '../schema/checkers/checker.js';
import { wordingFor } from '../schema/messages/catalogues.js';
import { checkOptionNames } from '../schema/option-check.js';
import type { Schema, SchemaOptions } from '../schema/options.js';
import { compiledFrom } from '../schema/standard/compiled-from.js';
import { type Exchange, exchangeOf, typeOf } from './client-response.js';
import type { Conformance } from './conformance.js';
import { listFindings } from './findings.js';
import type { Received } from './response-validator.js';
import { StreamStart } from './stream-start.js';

/** Checks a value against a schema or, for a response, its body: there, `writeOnly` properties are issues. */
export function matchSchema(received: unknown, schema: Schema, options: SchemaOptions = {}): MaybePromise<Conformance> {
  checkOptionNames(options);
  if (typeof (received as PromiseLike<unknown> | undefined)?.then === 'function') {
    throw new TypeError('toMatchSchema got a promise: await it first.');
  }
  const exchange = exchangeOf(received);
  const checker = createChecker(
    schema,
    exchange ? { direction: 'response', unsafeIntegers: 'round', ...options } : options,
  );
  const wording = wordingFor({ ...options, ...compiledFrom(schema)?.options });
  const subject = exchange ? `The body of the ${exchange.status} for ${exchange.path}` : 'The value';
  const parse = checker.codecs?.exactIntegers ? parseExactly : JSON.parse;
  const read = exchange ? andThen(exchange.body(), (body) => valueIn(body, exchange, parse)) : { value: received };
  return andThen(read, (content) => {
    if (typeof content === 'string') return { pass: false, report: `${subject} ${content}.` };
    return andThen(checker.run(content.value), (verdict): Conformance => {
      if (verdict.valid) return { pass: true, report: `${subject} matches the schema.` };
      const findings = verdict.issues.map((issue) => ({
        pointer: issue.pointer,
        message: wording(issue, options.locale),
        found: pointer.get(content.value, issue.pointer),
      }));
      return { pass: false, report: `${subject} does not match the schema:\n${listFindings(findings)}` };
    });
  });
}

/** The value of a body, or why it has none. */
function valueIn(
  body: Received['body'],
  { headers }: Exchange,
  parse: (text: string) => unknown,
): { value: unknown } | string {
  if (body === undefined || body instanceof StreamStart) return 'is absent, or a stream';
  const { charset } = parseMediaType(`${headers['content-type']}`).parameters;
  const decoded = typeof body === 'string' ? { ok: true as const, text: body } : decodeText(body, charset);
  if (!decoded.ok) return 'is not text';
  try {
    return { value: isJsonType(typeOf(headers)) ? parse(decoded.text) : decoded.text };
  } catch {
    return 'is not valid JSON';
  }
}
