import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Styles } from '../../contract/styles.js';
import { type CheckOptions, createChecker } from '../../schema/checkers/checker.js';
import type { RawIssue } from '../../schema/issue.js';
import type { CheckerOptions, Schema } from '../../schema/options.js';
import { DEFAULT_LIMITS } from '../options/options.js';
import { joinIssues } from '../problems/rejection.js';
import type { ReaderSettings, Reading } from '../request/parameters/parameter-reader.js';
import { headerReader } from '../request/parameters/readers.js';
import { andThen, type MaybePromise } from './maybe-promise.js';
import { type ResponseResult, VALID } from './result.js';
import { setCookieReader } from './set-cookie.js';
import type { ResponseSnapshot } from './snapshot.js';

export interface HeaderCheck {
  usesContext: boolean;
  run(snapshot: ResponseSnapshot, checkOptions: CheckOptions | undefined): MaybePromise<ResponseResult>;
}

/** Node.js and compression add these after the check, or leave them out as the protocol says. */
const TRANSPORT_HEADER = /^\/(?:content-(?:length|type|encoding)|transfer-encoding|connection|keep-alive|date)$/i;

/** Checks a response's headers, converted from text like those of a request. */
export function createHeaderCheck(schema: Schema, styles: Styles['headers'], options: CheckerOptions): HeaderCheck {
  const checker = createChecker(schema, { ...options, unknownProperties: 'allow' });
  const read = responseHeaderReader({ checker, styles, limits: DEFAULT_LIMITS, unsafeIntegers: 'round' });
  const counts = ({ code, pointer }: RawIssue) => code !== 'required' || !TRANSPORT_HEADER.test(pointer);
  return {
    usesContext: checker.usesContext,
    run(snapshot, checkOptions) {
      const reading = read(snapshot.headers());
      return andThen(checker.run(reading.value, checkOptions), (result): ResponseResult => {
        const issues = joinIssues(reading.issues, result.valid ? [] : result.issues.filter(counts));
        if (issues.length === 0) return VALID;
        return { issues: issues.map((issue) => ({ in: 'headers', ...issue })), values: { headers: reading.value } };
      });
    },
  };
}

function responseHeaderReader(settings: ReaderSettings): (headers: OutgoingHttpHeaders) => Reading {
  const readLines = headerReader(settings);
  const read = (headers: OutgoingHttpHeaders) => readLines({ headers, rawHeaders: [] as string[] } as IncomingMessage);
  const readCookies = setCookieReader(settings);
  if (!readCookies) return read;
  return (headers) => {
    const [others, cookies] = [read(headers), readCookies(headers)];
    const otherIssues = others.issues.filter(({ pointer }) => !/^\/set-cookie(?:\/|$)/i.test(pointer));
    return { value: { ...others.value, ...cookies.value }, issues: [...otherIssues, ...cookies.issues] };
  };
}
