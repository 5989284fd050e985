import * as annotations from '../keywords/annotations.js';
import * as arrays from '../keywords/arrays.js';
import { choice } from '../keywords/choice.js';
import * as content from '../keywords/content.js';
import { dataAt } from '../keywords/data-at.js';
import * as dependencies from '../keywords/dependencies.js';
import { discriminator } from '../keywords/discriminator.js';
import { formatBound } from '../keywords/format-bounds.js';
import * as logic from '../keywords/logic.js';
import * as numbers from '../keywords/numbers.js';
import * as objects from '../keywords/objects.js';
import { patternGroups, patternRequired } from '../keywords/pattern-groups.js';
import * as references from '../keywords/references.js';
import { sequence } from '../keywords/sequence.js';
import { size } from '../keywords/sizes.js';
import * as strings from '../keywords/strings.js';
import { switchCases } from '../keywords/switch.js';
import * as types from '../keywords/types.js';
import { uniqueBy, uniqueItems } from '../keywords/uniqueness.js';
import * as values from '../keywords/values.js';
import type { DialectName } from '../options.js';
import type { Dialect, KeywordTable } from './dialect.js';

/** These change no result by the standard, so every dialect takes them, whichever brought them in. */
const described: KeywordTable = {
  $schema: references.identifier,
  $comment: annotations.text,
  $defs: references.definitions,
  definitions: references.definitions,
  title: annotations.localText,
  description: annotations.localText,
  default: annotations.defaultValue,
  examples: annotations.anything,
  example: annotations.anything,
  deprecated: annotations.anything,
  readOnly: annotations.flag('readOnly'),
  readonly: annotations.flag('readOnly'),
  writeOnly: annotations.flag('writeOnly'),
  contentEncoding: annotations.text,
  contentMediaType: annotations.text,
  externalDocs: annotations.anything,
  xml: annotations.anything,
};

const hyperSchema: KeywordTable = {
  links: annotations.anything,
  fragmentResolution: annotations.text,
  pathStart: annotations.text,
  root: annotations.anything,
  media: annotations.anything,
  mediaType: annotations.text,
};

const basicValidation: KeywordTable = {
  enum: values.enumeration,
  minLength: size('minLength'),
  maxLength: size('maxLength'),
  pattern: strings.pattern,
  minItems: size('minItems'),
  maxItems: size('maxItems'),
  uniqueItems,
};

const earliest: KeywordTable = {
  ...described,
  ...hyperSchema,
  ...basicValidation,
  id: references.identifier,
  $ref: references.ref,
  format: strings.format,
  type: types.typeOrSchemas,
  disallow: types.disallow,
  extends: logic.extendsSchemas,
  properties: objects.properties,
  additionalProperties: objects.additionalProperties,
  items: arrays.itemsOrTuple,
  divisibleBy: numbers.multipleOf,
};

const draft02: KeywordTable = {
  ...earliest,
  properties: objects.propertiesThatSay(true),
  additionalProperties: objects.additionalPropertiesOrItems,
  optional: objects.presence(false),
  requires: dependencies.requires,
  minimum: numbers.flaggedBound('minimum', 'minimumCanEqual', false),
  maximum: numbers.flaggedBound('maximum', 'maximumCanEqual', false),
  minimumCanEqual: numbers.boundFlag('minimum'),
  maximumCanEqual: numbers.boundFlag('maximum'),
};

const sinceDraft03: KeywordTable = {
  patternProperties: objects.properties,
  additionalItems: arrays.additionalItems,
  dependencies: dependencies.dependencies,
  minimum: numbers.flaggedBound('minimum', 'exclusiveMinimum', true),
  maximum: numbers.flaggedBound('maximum', 'exclusiveMaximum', true),
  exclusiveMinimum: numbers.boundFlag('minimum'),
  exclusiveMaximum: numbers.boundFlag('maximum'),
};

const draft03: KeywordTable = {
  ...earliest,
  ...sinceDraft03,
  properties: objects.propertiesThatSay(false),
  required: objects.presence(true),
};

const validation04: KeywordTable = {
  ...basicValidation,
  type: types.type,
  multipleOf: numbers.multipleOf,
  required: objects.required,
  minProperties: size('minProperties'),
  maxProperties: size('maxProperties'),
};

const applicators04: KeywordTable = {
  allOf: logic.allOf,
  anyOf: logic.anyOf,
  oneOf: logic.oneOf,
  not: logic.not,
  discriminator,
  properties: objects.properties,
  patternProperties: objects.properties,
  additionalProperties: objects.additionalProperties,
  dependencies: dependencies.dependencies,
};

const tuples: KeywordTable = { items: arrays.itemsOrTuple, additionalItems: arrays.additionalItems };
const since04: KeywordTable = { ...described, ...hyperSchema, $ref: references.ref, format: strings.format, ...tuples };
const draft04: KeywordTable = {
  ...since04,
  ...sinceDraft03,
  ...validation04,
  ...applicators04,
  id: references.identifier,
};

const validation06: KeywordTable = {
  ...validation04,
  const: values.constant,
  minimum: numbers.bound('minimum'),
  maximum: numbers.bound('maximum'),
  exclusiveMinimum: numbers.bound('exclusiveMinimum'),
  exclusiveMaximum: numbers.bound('exclusiveMaximum'),
};

const applicators06: KeywordTable = {
  ...applicators04,
  contains: arrays.contains(false),
  propertyNames: objects.propertyNames,
};
const draft06: KeywordTable = { ...since04, ...validation06, ...applicators06, $id: references.identifier };
const conditions: KeywordTable = { if: logic.condition, then: logic.thenOrElse, else: logic.thenOrElse };
const draft07: KeywordTable = {
  ...draft06,
  ...conditions,
  contentEncoding: content.encoding,
  contentMediaType: content.mediaType,
};

const core2019: KeywordTable = {
  ...described,
  $id: references.identifier,
  $ref: references.ref,
  $anchor: references.identifier,
  $vocabulary: annotations.anything,
};
const applicators2019: KeywordTable = {
  ...applicators06,
  ...conditions,
  dependentSchemas: dependencies.dependentSchemas,
};
const validation2019: KeywordTable = {
  ...validation06,
  minContains: arrays.containsCount,
  maxContains: arrays.containsCount,
  dependentRequired: dependencies.dependentRequired,
};
const unevaluated: KeywordTable = {
  unevaluatedItems: arrays.unevaluatedItems,
  unevaluatedProperties: objects.unevaluatedProperties,
};

/** By dialect, then by the last segment of the vocabulary's URI. */
export const VOCABULARIES: Readonly<Record<'2019-09' | '2020-12', Readonly<Record<string, KeywordTable>>>> = {
  '2019-09': {
    core: { ...core2019, $recursiveRef: references.dynamicRef, $recursiveAnchor: references.recursiveAnchor },
    applicator: { ...applicators2019, ...tuples, ...unevaluated },
    validation: validation2019,
    format: { format: strings.format },
    content: { contentSchema: content.schema },
    'meta-data': {},
  },
  '2020-12': {
    core: { ...core2019, $dynamicRef: references.dynamicRef, $dynamicAnchor: references.identifier },
    applicator: {
      ...applicators2019,
      prefixItems: arrays.prefixItems,
      items: arrays.items,
      contains: arrays.contains(true),
    },
    unevaluated,
    validation: validation2019,
    'format-annotation': { format: strings.format },
    'format-assertion': { format: strings.format },
    content: { contentSchema: content.schema },
    'meta-data': {},
  },
};

export const EXTENSIONS: KeywordTable = {
  dataAt,
  switch: switchCases,
  formatMinimum: formatBound((order) => order >= 0),
  formatMaximum: formatBound((order) => order <= 0),
  formatExclusiveMinimum: formatBound((order) => order > 0),
  formatExclusiveMaximum: formatBound((order) => order < 0),
  patternGroups,
  patternRequired,
  requiredExcept: objects.requiredExcept,
  uniqueBy,
  choice,
  sequence,
  errorMessage: annotations.errorMessage,
  enumNames: annotations.enumNames,
  unordered: annotations.anything,
};

function dialect(name: DialectName, tables: KeywordTable[], traits: Partial<Dialect>): [DialectName, Dialect] {
  return [name, { name, keywords: new Map(tables.flatMap(Object.entries)), idKeyword: '$id', ...traits }];
}

const old = { idKeyword: 'id', refStandsAlone: true };

/** Newest first. */
export const DIALECTS: ReadonlyMap<DialectName, Dialect> = new Map([
  dialect('2020-12', Object.values(VOCABULARIES['2020-12']), {}),
  dialect('2019-09', Object.values(VOCABULARIES['2019-09']), {}),
  dialect('draft-07', [draft07], { refStandsAlone: true }),
  dialect('draft-06', [draft06], { refStandsAlone: true }),
  dialect('draft-04', [draft04], old),
  dialect('draft-03', [draft03], { ...old, dotFragments: true }),
  dialect('draft-02', [draft02], { ...old, dotFragments: true }),
  dialect('openapi-3.0', [draft04, { nullable: types.nullable }], { refStandsAlone: true, idKeyword: undefined }),
]);
