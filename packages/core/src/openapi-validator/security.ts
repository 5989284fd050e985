import type { Contract, SecurityScheme } from '../contract/contract.js';
import { sourceOf } from '../http/security/credentials.js';
import { isObject, ownProperty } from '../json/value.js';
import { HttpError } from './errors.js';
import type { SecurityHandlers } from './options.js';
import type { ParsedRequest } from './parameters.js';

interface Failure {
  status: number;
  message: string;
  /** The request has no credentials for the scheme, which says less than a refusal of some. */
  isAbsent?: boolean;
}

/** Rejects with an `HttpError` unless the request meets one of the operation's requirements. */
export async function checkSecurity<Request extends ParsedRequest>(
  { security = [], document }: Contract,
  handlers: SecurityHandlers<Request> | undefined,
  request: Request,
  path: string,
): Promise<void> {
  const failures: Failure[] = [];
  let isMet = false;
  // Every handler is called, since one beside an open requirement still finds out who is there.
  for (const requirement of security) {
    const before = failures.length;
    for (const [name, scopes] of Object.entries(requirement)) {
      const scheme = ownProperty(document?.securitySchemes ?? {}, name) as SecurityScheme | undefined;
      const failure = await failureOf(name, scheme, [...scopes], handlers, request);
      if (failure) failures.push(failure);
    }
    isMet ||= failures.length === before;
  }
  const failure = failures.find(({ isAbsent }) => !isAbsent) ?? failures[0];
  if (failure && !isMet) throw HttpError.create({ status: failure.status, message: failure.message, path });
}

async function failureOf<Request extends ParsedRequest>(
  name: string,
  scheme: SecurityScheme | undefined,
  scopes: string[],
  handlers: SecurityHandlers<Request> | undefined,
  request: Request,
): Promise<Failure | undefined> {
  if (!scheme) return { status: 500, message: `components.securitySchemes.${name} does not exist` };
  const handler = handlers && (ownProperty(handlers, name) as SecurityHandlers<Request>[string] | undefined);
  if (handlers && !handler) return { status: 500, message: `a security handler for '${name}' does not exist` };
  const lacking = lackingCredentials(name, scheme, request);
  if (lacking) return { status: 401, message: lacking, isAbsent: true };
  try {
    return !handler || (await handler(request, scopes, scheme)) === true
      ? undefined
      : { status: 401, message: 'unauthorized' };
  } catch (thrown) {
    const { status = 401, message = 'unauthorized' } = isObject(thrown) ? thrown : {};
    return { status: Number(status), message: `${message}` };
  }
}

/** Says what is missing. Where OAuth's token stands is left to the app's handler. */
function lackingCredentials(name: string, scheme: SecurityScheme, request: ParsedRequest): string | undefined {
  const hasCookie = () => ({ ...request.cookies, ...request.signedCookies })[`${scheme.name}`];
  if (scheme.type === 'apiKey') {
    if (scheme.in === 'cookie' && request.cookies ? hasCookie() : sourceOf(name, scheme).read(request))
      return undefined;
    const place = { header: '', query: 'query parameter ', cookie: 'cookie ' }[scheme.in ?? 'header'];
    return `${place}'${scheme.name}' ${place ? '' : 'header '}required`;
  }
  if (scheme.type !== 'http') return undefined;
  const { authorization } = request.headers;
  if (scheme.in === 'cookie' && !authorization) return hasCookie() ? undefined : 'Cookie authentication required';
  if (!authorization) return 'Authorization header required';
  const wanted = /^bearer$/i.test(`${scheme.scheme}`)
    ? 'Bearer'
    : /^basic$/i.test(`${scheme.scheme}`)
      ? 'Basic'
      : undefined;
  const isGiven = !wanted || new RegExp(`^${wanted} +\\S`, 'i').test(authorization);
  return isGiven ? undefined : `Authorization header with scheme '${wanted}' required`;
}
