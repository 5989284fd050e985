import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout } from './consumer.js';

const adapter = `contract RequestProblem validate route validateRoutes validateOpenApi openApiOf docs problems configure
  implement grant operationOf   Controller Get Post Put Patch Delete Use Validate controllers`;

// A name that has been released can never go, so one is added here only on purpose.
const released = {
  'core/src': 'codecs compile contract RequestProblem SchemaError ValidationError',
  'core/src/patch': 'applyJsonPatch applyMergePatch createJsonPatch createMergePatch pointer',
  'core/src/openapi': 'loadOpenApi toOpenApi',
  'core/src/testing': 'conformsTo matchers coverage probe',
  'core/src/tools': 'upgrade fromAvro toAvro choices fields links',
  'core/src/client': 'contract createClient',
  'express/src': adapter,
  'express/src/openapi-validator': 'middleware error serdes resolvers default',
  'koa/src': adapter,
};

const adapterTypes =
  'Codecs TypedOptions WithOptions WithSecurity Grant Handler Handlers Operation Contract Options Problem ProblemError ResponseBody RouteHandler Routepact Valid Violation';

const releasedTypes = {
  'core/src':
    'Codec Contract Infer Issue Patch Problem ProblemError ResponseBody Schema SchemaOptions Valid ValidationResult Validator',
  'core/src/patch': 'JsonPatchOperation',
  'core/src/openapi': 'DocumentOptions LoadOptions OpenApiDocument OpenApiWarning',
  'core/src/testing':
    'ConformanceOptions ContractMatchers Coverage CoverageReport ProbeFailure ProbeOptions ProbeResult',
  'core/src/tools': 'AvroSchema Choice Field FormOptions Link Loss ToAvroOptions UpgradeOptions',
  'core/src/client': 'Answer CallOptions Client ClientOptions Input',
  'express/src/openapi-validator': `Format HttpError RouteMetadata SerDes ValidationErrorItem OpenApiRequest
    OpenApiRequestHandler OpenApiRequestMetadata OpenApiValidatorOpts SecurityHandlers`,
  'express/src': `${adapterTypes} ValidRequest ValidResponse`,
  'koa/src': `${adapterTypes} ValidContext`,
};

const sorted = (names) => names.split(/\s+/).sort();

test.each(Object.keys(released))('%s exports exactly its released names', async (folder) => {
  const entry = join(checkout, 'packages', folder, 'index.ts');
  expect(Object.keys(await import(entry)).sort()).toEqual(sorted(released[folder]));
  const listed = [...readFileSync(entry, 'utf8').matchAll(/^export (?:(default)|(?:type )?\{([^}]*)\})/gm)].flatMap(
    ([, whole, names]) => whole ?? names.match(/(?!type\b)\b\w+/g),
  );
  expect(listed.sort()).toEqual(sorted(`${released[folder]} ${releasedTypes[folder]}`));
});
