import { decompressed } from '../../http/response/content-coding.js';
import type { Failure } from './failures.js';
import type { History } from './history.js';
import type { Operation } from './operation.js';
import type { Step } from './resources/resource.js';
import type { ProbeFailure } from './result.js';
import { inAscii } from './wire/body-writing.js';
import { curlLine, variableFor } from './wire/curl.js';
import type { Answer } from './wire/loopback.js';
import { replayScript } from './wire/replay-script.js';
import type { FixedHeaders, Wire } from './wire/request-writer.js';

const EXCERPT = 500;
/** Hiding anything shorter would garble the text, and hide nothing worth it. */
const MIN_SECRET_LENGTH = 6;

/** Words failures for a log that others may read: on one line, and without the values of the fixed headers. */
export class Reporter {
  readonly #fixed: FixedHeaders;
  readonly #origin: string;
  readonly #operationOf: (key: string) => Operation;
  readonly #secrets: [text: string, placeholder: string][];

  constructor(fixed: FixedHeaders, origin: string, operationOf: (key: string) => Operation) {
    this.#operationOf = operationOf;
    this.#fixed = fixed;
    this.#origin = origin;
    this.#secrets = Object.entries(fixed)
      .flatMap(([name, value]) =>
        secretsIn(name, value).map((text): [string, string] => [text, `$${variableFor(name)}`]),
      )
      .sort(([a], [b]) => b.length - a.length);
  }

  /** `fixed` are the fixed headers of the last request, where it went without some. */
  failure(
    operation: string,
    { kind, message }: Pick<Failure, 'kind' | 'message'>,
    { steps, last }: History,
    fixed = this.#fixed,
  ): ProbeFailure {
    const lineOf = (wire: Wire, step: Step) => curlLine(wire, step === last ? fixed : this.#fixed, this.#origin);
    const shown = (step: Step) => {
      const { sent, answer } = step;
      const response = !(answer instanceof Error) && {
        response: { status: answer.status, body: this.#excerpt(answer) },
      };
      return { request: sent.wire, ...response, curl: lineOf(sent.wire, step) };
    };
    const failure = { operation, kind, message: this.line(`${operation} ${message}.`), ...shown(last) };
    if (steps.length === 0) return failure;
    return {
      ...failure,
      steps: steps.map((step) => ({ operation: step.operation, ...shown(step) })),
      replay: replayScript([...steps, last], this.#operationOf, lineOf),
    };
  }

  line(text: string): string {
    return this.#hidden(text).replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, inAscii);
  }

  #excerpt({ body = Buffer.alloc(0), headers }: Answer): string {
    const plain = Buffer.from(decompressed(body, headers['content-encoding']) ?? body);
    return this.#hidden(plain.toString()).slice(0, EXCERPT);
  }

  /** An app may echo what it was sent. */
  #hidden(text: string): string {
    return this.#secrets.reduce((result, [secret, placeholder]) => result.split(secret).join(placeholder), text);
  }
}

/** The whole value, the token after a scheme's name and the value of each cookie; also as JSON would write them. */
function secretsIn(name: string, value: string): string[] {
  const pieces =
    name === 'cookie' ? value.split(';').map((cookie) => cookie.replace(/^[^=]*=/, '')) : [value.replace(/^\S+ +/, '')];
  const secrets = [value, ...pieces].filter((text) => text.length >= MIN_SECRET_LENGTH);
  return secrets.flatMap((text) => [text, JSON.stringify(text).slice(1, -1)]);
}
