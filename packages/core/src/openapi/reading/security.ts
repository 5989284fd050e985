import type { SecurityRequirement, SecurityScheme } from '../../contract/contract.js';
import { isObject } from '../../json/value.js';
import type { DocumentCursor } from './cursor.js';
import { DocumentError } from './diagnostics.js';
import { objectAt, type Reader } from './reader.js';

const TYPES = ['apiKey', 'http', 'oauth2', 'openIdConnect', 'mutualTLS'];
const SWAGGER_FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

/** In the form of OpenAPI 3. */
export function securitySchemesOf(reader: Reader): Record<string, SecurityScheme> {
  const { root } = reader.sources;
  const components = reader.sources.followed(root.at('components'));
  const declared = [root.at('securityDefinitions'), components.at('securitySchemes')];
  const entries = declared.flatMap((cursor) => reader.sources.followed(cursor).properties());
  return Object.fromEntries(
    entries.map(([name, cursor]) => [name, schemeOf(objectAt(cursor, 'A security scheme', reader))]),
  );
}

function schemeOf(cursor: DocumentCursor): SecurityScheme {
  const given = cursor.value as Record<string, unknown>;
  const written = cursor.text('type')?.toLowerCase();
  if (written === 'basic' || written === 'bearer') return { ...given, type: 'http', scheme: written };
  const type = TYPES.find((name) => name.toLowerCase() === written) ?? given.type;
  if (type === 'apiKey') return { ...given, type, in: cursor.text('in')?.toLowerCase() } as SecurityScheme;
  if (type !== 'oauth2' || typeof given.flow !== 'string') return { ...given, type } as SecurityScheme;
  const { flow, authorizationUrl, tokenUrl, scopes = {}, ...rest } = given;
  return { ...rest, type, flows: { [SWAGGER_FLOWS.get(flow) ?? flow]: { authorizationUrl, tokenUrl, scopes } } };
}

/** A malformed requirement is an error, since ignoring it would leave the operation open. */
export function requirementsOf(list: DocumentCursor, schemes: object, { diagnostics }: Reader): SecurityRequirement[] {
  return list.items().map((requirement) => {
    if (!isObject(requirement.value)) {
      throw new DocumentError(requirement, 'A security requirement must be an object, such as { "apiKey": [] }.');
    }
    const entries = requirement.properties().map(([name, scopes]) => {
      if (!Object.hasOwn(schemes, name)) {
        const message = `No security scheme is named ${JSON.stringify(name)}; it is taken for a bearer token.`;
        diagnostics.warn(scopes, message);
      }
      return [name, scopes.texts()];
    });
    return Object.fromEntries(entries);
  });
}
