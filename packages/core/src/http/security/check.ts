import type { IncomingMessage } from 'node:http';
import type { Contract, SecurityScheme } from '../../contract/contract.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { nearestName } from '../../json/spelling.js';
import { ownProperty } from '../../json/value.js';
import { RequestProblem } from '../../problem/request-problem.js';
import type { HttpOptions, SecurityHandler } from '../options/options.js';
import { Rejection, type Rejections, readingIssue } from '../problems/rejection.js';
import { challengeOf, type Refusals } from './challenge.js';
import { type CredentialSource, sourceOf } from './credentials.js';
import { type Grants, isGrant, publishGrants } from './grant.js';

interface SchemeRequirement<Incoming> {
  name: string;
  source: CredentialSource;
  scopes: readonly string[];
  handler: SecurityHandler<Incoming>;
}

/** Resolves to nothing where the request may go on, and to the issues of a 401 otherwise. */
export type SecurityCheck<Incoming> = (incoming: Incoming, request: IncomingMessage) => Promise<Rejections | undefined>;

/** `undefined` where there is nothing to check. Throws on a scheme that has no handler. */
export function createSecurityCheck<Incoming>(
  contract: Contract,
  options: HttpOptions<Incoming>,
): SecurityCheck<Incoming> | undefined {
  if (options.security === false || !contract.security) return undefined;
  const handlers = options.security ?? {};
  const all = contract.security.map((requirement) =>
    Object.entries(requirement).map(([name, scopes]) => ({
      name,
      handler: handlerOf(name, handlers),
      source: sourceOf(name, schemeOf(name, options)),
      scopes,
    })),
  );
  // `{}` admits anyone, but comes last, so that handlers still get to see who is there.
  const requirements = all.filter((demands) => demands.length > 0);
  if (requirements.length === 0) return undefined;
  const optional = requirements.length < all.length;
  const challenges = [...new Set(requirements.flat().map(({ source }) => source.challenge))];

  return async (incoming, request) => {
    const unmet = new Map<string, CredentialSource>();
    const refusals: Refusals = [];
    let forbidden: RequestProblem | undefined;
    for (const demands of requirements) {
      try {
        const failed = await failedDemands(demands, incoming, request, refusals);
        if (failed.length === 0) return undefined;
        for (const { source } of failed) unmet.set(source.part + source.pointer, source);
      } catch (error) {
        if (!(error instanceof RequestProblem)) throw error;
        forbidden ??= error;
      }
    }
    if (forbidden) throw withChallenge(forbidden, challengeOf(forbidden.status, challenges, refusals));
    if (optional) return undefined;
    const headers = challengeOf(401, challenges, refusals);
    return [...unmet.values()].map(({ part, pointer }) => [
      part,
      new Rejection([readingIssue('credentials', {}, pointer)], false, headers),
    ]);
  };
}

/** The names of the query parameters that hold the contract's API keys. */
export function queryKeysOf<Incoming>(contract: Contract, options: HttpOptions<Incoming>): string[] {
  const schemes = (contract.security ?? []).flatMap(Object.keys).map((name) => schemeOf(name, options));
  return schemes.flatMap((scheme) => (scheme?.in === 'query' && scheme.name ? [scheme.name] : []));
}

function schemeOf<Incoming>(name: string, { securitySchemes = {} }: HttpOptions<Incoming>) {
  return ownProperty(securitySchemes, name) as SecurityScheme | undefined;
}

function handlerOf<Handler>(name: string, handlers: Readonly<Record<string, Handler>>): Handler {
  if (Object.hasOwn(handlers, name)) return handlers[name];
  const nearest = nearestName(name, Object.keys(handlers));
  throw new TypeError(
    `The security scheme ${JSON.stringify(name)} has no handler${nearest ? ` (there is one for "${nearest}")` : ''}. ` +
      'Add one to options.security, or set that to false if the app checks credentials elsewhere.',
  );
}

/**
 * Adds to `refusals` where a handler turns down the credentials that it was given. What the handlers grant counts only
 * once every demand is met.
 */
async function failedDemands<Incoming>(
  demands: SchemeRequirement<Incoming>[],
  incoming: Incoming,
  request: IncomingMessage,
  refusals: Refusals,
) {
  const given = demands.map(({ source }) => source.read(request) ?? '');
  if (given.includes('')) return demands.filter((_, index) => given[index] === '');
  const grants: Grants = [];
  for (const [index, demand] of demands.entries()) {
    const { name, handler, scopes, source } = demand;
    try {
      const result = await handler({ credentials: given[index], scopes: [...scopes] }, incoming);
      if (isGrant(result)) grants.push([name, result]);
      if (result === true || isGrant(result)) continue;
    } catch (error) {
      if (error instanceof RequestProblem) refusals.push([source.challenge, error.status]);
      throw error;
    }
    refusals.push([source.challenge, 401]);
    return [demand];
  }
  if (grants.length > 0) publishGrants(incoming as object, grants);
  return [];
}

/** A handler may throw one and the same problem for many requests, and each has its own challenge. */
const ownHeaders = new WeakMap<RequestProblem, RequestProblem['headers']>();

function withChallenge(problem: RequestProblem, challenge: Record<string, string> | undefined): RequestProblem {
  const own = getOrCreate(ownHeaders, problem, () => problem.headers);
  return Object.assign(problem, { headers: { ...challenge, ...own } });
}
