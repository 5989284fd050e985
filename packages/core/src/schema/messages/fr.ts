import type { Params, Phrase } from '../issue.js';
import { group, json, limitPhrases, listed, pluralised, ruleOf } from './phrasing.js';

const { either, bound, count } = limitPhrases({
  valueAt: (pointer) => `la valeur de ${pointer}`,
  valueFromServer: 'la valeur fixée par le serveur',
  unusable: (source) => `ne peut pas être vérifié, car ${source} manque ou n'a pas le bon type`,
  asMany: (things, source) => `le nombre indiqué par ${source} (${things})`,
});

const TYPES = new Map<unknown, string>(
  Object.entries({
    object: 'un objet',
    array: 'une liste',
    string: 'un texte',
    number: 'un nombre',
    integer: 'un nombre entier',
    boolean: 'un booléen',
    null: 'null',
  }),
);

const FORMATS = new Map<unknown, string>(
  Object.entries({
    'date-time': 'une date avec heure, comme 2030-12-31T23:59:00Z',
    date: 'une date, comme 2030-12-31',
    email: 'une adresse e-mail',
    uuid: 'un UUID',
    uri: 'un URI absolu',
  }),
);

const unknownProperty = ({ suggestion }: Params) =>
  `n'est pas un champ connu${suggestion === undefined ? '' : ` ; vouliez-vous dire ${json(suggestion)} ?`}`;

export const fr: Readonly<Record<string, Phrase>> = {
  type: ({ expected }) => `doit être ${listed(expected, 'ou', (name) => TYPES.get(name) ?? `${name}`)}`,
  enum: either(
    ({ allowed }) =>
      (allowed as unknown[]).length === 0 ? "n'est pas autorisé" : `doit valoir ${listed(allowed, 'ou', json)}`,
    (source) => `doit figurer dans ${source}`,
  ),
  const: either(
    ({ expected }) => `doit valoir ${json(expected)}`,
    (source) => `doit être égal à ${source}`,
  ),
  minimum: bound('doit valoir au moins'),
  maximum: bound('doit valoir au plus'),
  exclusiveMinimum: bound('doit être supérieur à'),
  exclusiveMaximum: bound('doit être inférieur à'),
  multipleOf: either(
    ({ multipleOf }) => `doit être un multiple de ${multipleOf}`,
    (source) => `doit être un multiple de ${source}`,
  ),
  minLength: count('doit compter au moins', 'caractère', 'caractères'),
  maxLength: count('doit compter au plus', 'caractère', 'caractères'),
  pattern: 'doit correspondre au motif {pattern}',
  format: ({ format }) => `doit être ${FORMATS.get(format) ?? `au format ${format}`}`,
  contentEncoding: 'doit être encodé en {encoding}',
  contentMediaType: 'doit contenir un document de type {mediaType}',
  minItems: count('doit compter au moins', 'élément', 'éléments'),
  maxItems: count('doit compter au plus', 'élément', 'éléments'),
  items: ({ limit }) => `n'est pas autorisé : la liste accepte au plus ${pluralised(limit, 'élément', 'éléments')}`,
  unevaluatedItems: "n'est pas autorisé : la liste ne prévoit pas cet élément",
  uniqueItems: "doit différer de l'élément {first}",
  contains: 'doit contenir un élément conforme',
  minContains: count('doit contenir au moins', 'élément conforme', 'éléments conformes'),
  maxContains: count('doit contenir au plus', 'élément conforme', 'éléments conformes'),
  required: either(
    ({ allowed }) => (allowed ? `est obligatoire et doit valoir ${listed(allowed, 'ou', json)}` : 'est obligatoire'),
    (source) => `est exigé par ${source}`,
  ),
  dependentRequired: 'est obligatoire quand {trigger} est présent',
  minProperties: count('doit compter au moins', 'champ', 'champs'),
  maxProperties: count('doit compter au plus', 'champ', 'champs'),
  additionalProperties: unknownProperty,
  unevaluatedProperties: unknownProperty,
  propertyNames: (params) => `a un nom qui ${ruleOf(fr, params) ?? "n'est pas autorisé"}`,
  anyOf: ({ alternatives }) => `doit correspondre à ${listed(alternatives, 'ou')}`,
  oneOf: ({ alternatives, matches }) =>
    matches
      ? `ne doit correspondre qu'à un seul parmi ${listed(matches, 'et')}`
      : `doit correspondre à un seul parmi ${listed(alternatives, 'ou')}`,
  not: ({ together }) => (together ? `n'est pas autorisé avec ${listed(together, 'et')}` : "n'est pas autorisé"),
  readOnly: 'est en lecture seule et doit être omis',
  writeOnly: 'est en écriture seule et ne doit pas être révélé',
  depth: ({ limit }) =>
    limit === undefined
      ? 'est imbriqué trop profondément ou se contient lui-même'
      : `doit être imbriqué sur ${limit} niveaux au plus`,
  custom: "n'est pas valide",
  dataAt: either(
    () => "n'est pas autorisé",
    (source) => `ne va pas avec ${source}`,
  ),
  formatMinimum: bound('ne doit pas être antérieur à'),
  formatMaximum: bound('ne doit pas être postérieur à'),
  formatExclusiveMinimum: bound('doit être postérieur à'),
  formatExclusiveMaximum: bound('doit être antérieur à'),
  patternGroups: ({ pattern, minimum, maximum }) =>
    `doit compter au ${minimum === undefined ? 'plus' : 'moins'} ${pluralised(minimum ?? maximum, 'champ', 'champs')} dont le nom correspond à ${pattern}`,
  patternRequired: 'doit avoir un champ dont le nom correspond à {pattern}',
  uniqueBy: ({ missing }) =>
    missing
      ? 'est obligatoire pour distinguer les éléments'
      : 'doit être unique, mais un élément précédent a la même clé',
  choice: ({ groups }) => `doit avoir exactement un de ces groupes de champs : ${listed(groups, 'ou', group)}`,
  sequence: ({ reason }) =>
    reason === 'short'
      ? 'se termine trop tôt'
      : reason === 'extra'
        ? 'est un élément de trop'
        : 'ne convient pas à cette position',
};
