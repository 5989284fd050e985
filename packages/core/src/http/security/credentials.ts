import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import type { TLSSocket } from 'node:tls';
import type { SecurityScheme } from '../../contract/contract.js';
import { decodedOrRaw } from '../../json/percent-escapes.js';
import { pointerOf } from '../../json/pointer.js';
import type { RequestPart } from '../../problem/request-problem.js';
import { rawQueryOf } from '../request/parameters/check.js';
import { asItIs, type Decode, decodeEscapes, withSpaces } from '../request/parameters/escapes.js';
import { splitPair, withoutBlanks } from '../request/parameters/splitting.js';

/** Where one scheme's credentials are. */
export interface CredentialSource {
  part: RequestPart;
  /** Of the header, parameter or cookie. */
  name: string;
  pointer: string;
  /** For `WWW-Authenticate`. */
  challenge: string;
  read(request: IncomingMessage): string | undefined;
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/** Throws on a scheme that does not say where its credentials are. */
export function sourceOf(schemeName: string, scheme: SecurityScheme | undefined): CredentialSource {
  const realm = `realm="${schemeName.replace(/[^\w .:/-]/g, '_')}"`;
  if (!scheme || scheme.type === 'oauth2' || scheme.type === 'openIdConnect') return authorization('Bearer', realm);
  if (scheme.type === 'http' && TOKEN.test(scheme.scheme ?? '')) return authorization(`${scheme.scheme}`, realm);
  if (scheme.type === 'mutualTLS') {
    return { part: 'headers', name: '', pointer: '', challenge: `MutualTLS ${realm}`, read: certificateOf };
  }
  const key = scheme.type === 'apiKey' && scheme.name ? apiKey(scheme.in, scheme.name) : undefined;
  if (key) return { ...key, pointer: pointerOf([key.name]), challenge: `ApiKey ${realm}` };
  throw new TypeError(
    `The security scheme ${JSON.stringify(schemeName)} must be { type: 'http', scheme }, ` +
      `{ type: 'apiKey', in: 'header' | 'query' | 'cookie', name }, or of type 'oauth2', 'openIdConnect' or 'mutualTLS'.`,
  );
}

function authorization(scheme: string, realm: string): CredentialSource {
  const word = scheme.toLowerCase();
  return {
    part: 'headers',
    name: 'authorization',
    pointer: '/authorization',
    challenge: `${word[0].toUpperCase()}${word.slice(1)} ${realm}${word === 'basic' ? ', charset="UTF-8"' : ''}`,
    read({ headers: { authorization = '' } }) {
      if (authorization.slice(0, word.length + 1).toLowerCase() !== `${word} `) return undefined;
      // Wider than the grammar of RFC 6750, section 2.1: tokens in use hold `|` and `:`, and the handler checks them.
      const credentials = withoutBlanks(authorization.slice(word.length));
      return word === 'basic' ? userAndPassword(credentials) : credentials;
    },
  };
}

/** RFC 7617, section 2, which forbids control characters. Older clients send Latin-1, whatever the challenge asks for. */
function userAndPassword(base64: string): string | undefined {
  if (!/^[\w+/-]+={0,2}$/.test(base64)) return undefined;
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.some((byte) => byte < 0x20 || byte === 0x7f)) return undefined;
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
  return text.includes(':') ? text : undefined;
}

function certificateOf({ socket }: IncomingMessage): string | undefined {
  const secure = socket as TLSSocket;
  return secure.authorized ? secure.getPeerX509Certificate()?.toString() : undefined;
}

function apiKey(place: unknown, name: string): Pick<CredentialSource, 'part' | 'name' | 'read'> | undefined {
  if (place === 'header') {
    const lower = name.toLowerCase();
    return { part: 'headers', name: lower, read: ({ headers }) => headers[lower]?.toString() };
  }
  if (place === 'query') {
    const decode = withSpaces(decodeEscapes);
    const read = (request: IncomingMessage) => {
      const [value, another] = valuesNamed(name, rawQueryOf(request).split('&'), decode);
      return value === undefined || another !== undefined ? undefined : decode(value);
    };
    return { part: 'query', name, read };
  }
  if (place !== 'cookie') return undefined;
  // A browser sends the cookie of the most specific path first (RFC 6265, section 5.4).
  const read = ({ headers: { cookie = '' } }: IncomingMessage) =>
    decodedOrRaw(valuesNamed(name, cookie.split(';'), asItIs)[0]?.replace(/^"(.*)"$/, '$1') ?? '');
  return { part: 'cookies', name, read };
}

function valuesNamed(name: string, pairs: string[], decode: Decode): string[] {
  return pairs.flatMap((pair) => {
    const [key, value] = splitPair(pair).map(withoutBlanks);
    return pair.includes('=') && decode(key) === name ? [value] : [];
  });
}
