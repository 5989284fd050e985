import { Kind } from '../../json/value.js';
import type { DialectName } from '../options.js';
import { isRegex } from '../regex/pattern.js';
import { isBase64, isBase64Url } from './base64.js';
import { isClockTime, isDate, isDateTime, isLocalDateTime, isLocalTime, isTime } from './calendar.js';
import { isColor, isStyle } from './css.js';
import { isDuration } from './duration.js';
import { isEmail, isIdnEmail } from './email.js';
import { isHostname, isIdnHostname, isPlainHostname } from './hostname.js';
import { isIpv4, isIpv6 } from './ip-address.js';
import { isJsonPointer, isRelativePointer, isUpwardPointer } from './json-pointer.js';
import { isPhone } from './phone.js';
import { isIri, isIriReference, isUri, isUriReference, isUrl } from './uri.js';
import { isUriTemplate } from './uri-template.js';
import { isUuid } from './uuid.js';

export interface Format {
  /** `Kind.string` or `Kind.numeric`. Other values pass. */
  appliesTo: number;
  /** Absent where the format is known but leaves nothing to check. */
  test?: (value: never) => boolean;
}

type Formats = Readonly<Record<string, Format>>;

const ANY_TEXT: Format = { appliesTo: Kind.string };

function text(test: (value: string) => boolean): Format {
  return { appliesTo: Kind.string, test };
}

function number(test: (value: number) => boolean): Format {
  return { appliesTo: Kind.numeric, test: (value: number | bigint) => test(Number(value)) };
}

function integer(least: number, most: number): Format {
  return number((value) => Number.isInteger(value) && value >= least && value <= most);
}

const OPENAPI: Formats = {
  int8: integer(-128, 127),
  int16: integer(-32_768, 32_767),
  int32: integer(-(2 ** 31), 2 ** 31 - 1),
  // The upper bounds of 64 bits round up to a power of two, as they do when they are read from JSON.
  int64: integer(-(2 ** 63), 2 ** 63 - 1),
  uint8: integer(0, 255),
  uint16: integer(0, 65_535),
  uint32: integer(0, 2 ** 32 - 1),
  uint64: integer(0, 2 ** 64 - 1),
  'double-int': number(Number.isSafeInteger),
  float: number((value) => Number.isFinite(Math.fround(value))),
  double: number(Number.isFinite),
  byte: text(isBase64),
  base64url: text(isBase64Url),
  char: text((value) => /^.$/su.test(value)),
  'date-time-local': text(isLocalDateTime),
  'time-local': text(isLocalTime),
  binary: ANY_TEXT,
  password: ANY_TEXT,
  commonmark: ANY_TEXT,
  html: ANY_TEXT,
};

// Each draft has all the formats of the next, and differs from it as listed.
const DRAFT_2020: Formats = {
  'date-time': text(isDateTime),
  date: text(isDate),
  time: text(isTime),
  duration: text(isDuration),
  email: text(isEmail),
  'idn-email': text(isIdnEmail),
  hostname: text(isHostname),
  'idn-hostname': text(isIdnHostname),
  ipv4: text(isIpv4),
  ipv6: text(isIpv6),
  uri: text(isUri),
  'uri-reference': text(isUriReference),
  iri: text(isIri),
  'iri-reference': text(isIriReference),
  'uri-template': text(isUriTemplate),
  url: text(isUrl),
  uuid: text(isUuid),
  'json-pointer': text(isJsonPointer),
  'relative-json-pointer': text(isRelativePointer),
  regex: text(isRegex),
  ...OPENAPI,
};

const DRAFT_07: Formats = { ...DRAFT_2020, 'relative-json-pointer': text(isUpwardPointer) };

const DRAFT_06: Formats = { ...DRAFT_07, hostname: text(isPlainHostname) };

const DRAFT_03: Formats = {
  ...DRAFT_06,
  time: text(isClockTime),
  'utc-millisec': number(Number.isFinite),
  color: text(isColor),
  style: text(isStyle),
  phone: text(isPhone),
  'ip-address': text(isIpv4),
  'host-name': text(isPlainHostname),
};

const DRAFT_02: Formats = {
  ...DRAFT_03,
  'street-address': ANY_TEXT,
  locality: ANY_TEXT,
  region: ANY_TEXT,
  'postal-code': ANY_TEXT,
  country: ANY_TEXT,
};

const BY_DIALECT: Readonly<Record<DialectName, Formats>> = {
  '2020-12': DRAFT_2020,
  '2019-09': DRAFT_07,
  'draft-07': DRAFT_07,
  'draft-06': DRAFT_06,
  'draft-04': DRAFT_06,
  'openapi-3.0': DRAFT_06,
  'draft-03': DRAFT_03,
  'draft-02': DRAFT_02,
};

export function findFormat(name: string, dialect: DialectName): Format | undefined {
  const formats = BY_DIALECT[dialect];
  if (Object.hasOwn(formats, name)) return formats[name];
  // Draft-02 lets any media type stand as a format, for the contents of such a file.
  return dialect === 'draft-02' && /^[\w.+-]+\/[\w.+-]+$/.test(name) ? ANY_TEXT : undefined;
}

export function formatNames(dialect: DialectName): string[] {
  return Object.keys(BY_DIALECT[dialect]);
}
