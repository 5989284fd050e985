import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { Styles } from '../../contract/styles.js';
import { childOf } from '../../json/pointer.js';
import { Feature } from '../../schema/analysis/features.js';
import { type Checker, type CheckOptions, createChecker } from '../../schema/checkers/checker.js';
import type { RawIssue } from '../../schema/issue.js';
import type { CheckerOptions, Schema } from '../../schema/options.js';
import { PlanCodecs } from '../../schema/transform/codecs/plan-codecs.js';
import { DEFAULT_LIMITS } from '../options/options.js';
import { joinIssues } from '../problems/rejection.js';
import type { ReaderSettings, Reading } from '../request/parameters/parameter-reader.js';
import { headerReader } from '../request/parameters/readers.js';
import type { HeaderEncoder } from './header-encoding.js';
import { andThen, type MaybePromise } from './maybe-promise.js';
import { type ResponseResult, VALID } from './result.js';
import { setCookieReader } from './set-cookie.js';
import type { ResponseSnapshot } from './snapshot.js';

export interface HeaderCheck {
  usesContext: boolean;
  encode: HeaderEncoder | undefined;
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
    encode: headerEncoder(checker),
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

function headerEncoder(checker: Checker): HeaderEncoder | undefined {
  const { codecs, isStandardSchema } = checker;
  if (!codecs) return undefined;
  const root = checker.rootSchemas().possible;
  const declared = new Map(root.declaredNames().map((name) => [name.toLowerCase(), name]));
  return (lowerCase, value) => {
    const name = declared.get(lowerCase) ?? lowerCase;
    const schemas = root.property(name);
    if (!isStandardSchema && !(schemas.features & Feature.codec)) return undefined;
    const items = schemas.possible.item(0);
    const given = (isStandardSchema ? items.nodes.length > 0 : items.features & Feature.codec) ? [value].flat() : value;
    const wire =
      codecs instanceof PlanCodecs
        ? codecs.encode(given, undefined, schemas)
        : childOf(codecs.encode({ [name]: given }), name);
    if (wire === given) return undefined;
    return Array.isArray(wire) ? wire.map(String) : String(wire);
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
