import type { Params, Phrase } from '../issue.js';
import { group, json, limitPhrases, listed, pluralised, ruleOf } from './phrasing.js';

const { either, bound, count } = limitPhrases({
  valueAt: (pointer) => `der Wert unter ${pointer}`,
  valueFromServer: 'der vom Server vorgegebene Wert',
  unusable: (source) => `lässt sich nicht prüfen, weil ${source} fehlt oder den falschen Typ hat`,
  asMany: (things, source) => `so viele ${things}, wie ${source} angibt`,
});

const TYPES = new Map<unknown, string>(
  Object.entries({
    object: 'ein Objekt',
    array: 'eine Liste',
    string: 'ein Text',
    number: 'eine Zahl',
    integer: 'eine ganze Zahl',
    boolean: 'ein Wahrheitswert',
    null: 'null',
  }),
);

const FORMATS = new Map<unknown, string>(
  Object.entries({
    'date-time': 'ein Zeitpunkt wie 2030-12-31T23:59:00Z',
    date: 'ein Datum wie 2030-12-31',
    email: 'eine E-Mail-Adresse',
    uuid: 'eine UUID',
    uri: 'ein absoluter URI',
  }),
);

const unknownProperty = ({ suggestion }: Params) =>
  `ist kein bekanntes Feld${suggestion === undefined ? '' : `; war ${json(suggestion)} gemeint?`}`;

export const de: Readonly<Record<string, Phrase>> = {
  type: ({ expected }) => `muss ${listed(expected, 'oder', (name) => TYPES.get(name) ?? `${name}`)} sein`,
  enum: either(
    ({ allowed }) =>
      (allowed as unknown[]).length === 0 ? 'ist nicht erlaubt' : `muss ${listed(allowed, 'oder', json)} sein`,
    (source) => `muss einer der Werte sein, die ${source} aufzählt`,
  ),
  const: either(
    ({ expected }) => `muss ${json(expected)} sein`,
    (source) => `muss dasselbe sein wie ${source}`,
  ),
  minimum: bound('muss mindestens', ' sein'),
  maximum: bound('darf höchstens', ' sein'),
  exclusiveMinimum: bound('muss größer als', ' sein'),
  exclusiveMaximum: bound('muss kleiner als', ' sein'),
  multipleOf: either(
    ({ multipleOf }) => `muss ein Vielfaches von ${multipleOf} sein`,
    (source) => `muss ein Vielfaches dessen sein, was ${source} angibt`,
  ),
  minLength: count('muss mindestens', 'Zeichen', 'Zeichen', ' haben'),
  maxLength: count('darf höchstens', 'Zeichen', 'Zeichen', ' haben'),
  pattern: 'muss dem Muster {pattern} entsprechen',
  format: ({ format }) => `muss ${FORMATS.get(format) ?? `im Format ${format}`} sein`,
  contentEncoding: 'muss als {encoding} kodiert sein',
  contentMediaType: 'muss ein Dokument vom Typ {mediaType} enthalten',
  minItems: count('muss mindestens', 'Eintrag', 'Einträge', ' haben'),
  maxItems: count('darf höchstens', 'Eintrag', 'Einträge', ' haben'),
  items: ({ limit }) => `ist nicht erlaubt: Die Liste fasst höchstens ${pluralised(limit, 'Eintrag', 'Einträge')}`,
  unevaluatedItems: 'ist nicht erlaubt: Die Liste sieht keinen solchen Eintrag vor',
  uniqueItems: 'muss sich von Eintrag {first} unterscheiden',
  contains: 'muss einen passenden Eintrag enthalten',
  minContains: count('muss mindestens', 'passenden Eintrag', 'passende Einträge', ' enthalten'),
  maxContains: count('darf höchstens', 'passenden Eintrag', 'passende Einträge', ' enthalten'),
  required: either(
    ({ allowed }) => (allowed ? `ist erforderlich und muss ${listed(allowed, 'oder', json)} sein` : 'ist erforderlich'),
    (source) => `ist erforderlich, weil ${source} es verlangt`,
  ),
  dependentRequired: 'ist erforderlich, wenn {trigger} angegeben ist',
  minProperties: count('muss mindestens', 'Feld', 'Felder', ' haben'),
  maxProperties: count('darf höchstens', 'Feld', 'Felder', ' haben'),
  additionalProperties: unknownProperty,
  unevaluatedProperties: unknownProperty,
  propertyNames: (params) => `hat einen ungültigen Namen: Er ${ruleOf(de, params) ?? 'ist nicht erlaubt'}`,
  anyOf: ({ alternatives }) => `muss zu ${listed(alternatives, 'oder')} passen`,
  oneOf: ({ alternatives, matches }) =>
    matches
      ? `darf nur zu einem von ${listed(matches, 'und')} passen`
      : `muss zu einem von ${listed(alternatives, 'oder')} passen`,
  not: ({ together }) => (together ? `ist nicht zusammen mit ${listed(together, 'und')} erlaubt` : 'ist nicht erlaubt'),
  readOnly: 'ist schreibgeschützt und muss weggelassen werden',
  writeOnly: 'darf nur geschrieben und nicht preisgegeben werden',
  depth: ({ limit }) =>
    limit === undefined
      ? 'ist zu tief verschachtelt oder enthält sich selbst'
      : `darf höchstens ${limit} Ebenen tief verschachtelt sein`,
  custom: 'ist ungültig',
  dataAt: either(
    () => 'ist nicht erlaubt',
    (source) => `ist nicht erlaubt, weil ${source} nicht dazu passt`,
  ),
  formatMinimum: bound('darf nicht früher als', ' sein'),
  formatMaximum: bound('darf nicht später als', ' sein'),
  formatExclusiveMinimum: bound('muss später als', ' sein'),
  formatExclusiveMaximum: bound('muss früher als', ' sein'),
  patternGroups: ({ pattern, minimum, maximum }) =>
    `${minimum === undefined ? 'darf höchstens' : 'muss mindestens'} ${pluralised(minimum ?? maximum, 'Feld', 'Felder')} mit einem Namen nach dem Muster ${pattern} haben`,
  patternRequired: 'muss ein Feld mit einem Namen nach dem Muster {pattern} haben',
  uniqueBy: ({ missing }) =>
    missing
      ? 'ist erforderlich, um die Einträge zu unterscheiden'
      : 'muss eindeutig sein, doch ein früherer Eintrag hat denselben Schlüssel',
  choice: ({ groups }) => `muss genau eine dieser Gruppen von Feldern haben: ${listed(groups, 'oder', group)}`,
  sequence: ({ reason }) =>
    reason === 'short'
      ? 'endet zu früh'
      : reason === 'extra'
        ? 'ist ein Eintrag zu viel'
        : 'passt nicht an diese Stelle',
};
