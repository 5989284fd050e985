import type { Params, Phrase } from '../issue.js';
import { group, json, limitPhrases, listed, pluralised, ruleOf } from './phrasing.js';

const { either, bound, count } = limitPhrases({
  valueAt: (pointer) => `el valor de ${pointer}`,
  valueFromServer: 'el valor fijado por el servidor',
  unusable: (source) => `no se puede comprobar porque ${source} falta o no es del tipo correcto`,
  asMany: (things, source) => `tantos ${things} como indica ${source}`,
});

const TYPES = new Map<unknown, string>(
  Object.entries({
    object: 'un objeto',
    array: 'una lista',
    string: 'un texto',
    number: 'un número',
    integer: 'un número entero',
    boolean: 'un booleano',
    null: 'null',
  }),
);

const FORMATS = new Map<unknown, string>(
  Object.entries({
    'date-time': 'una fecha con hora, como 2030-12-31T23:59:00Z',
    date: 'una fecha, como 2030-12-31',
    email: 'una dirección de correo',
    uuid: 'un UUID',
    uri: 'un URI absoluto',
  }),
);

const unknownProperty = ({ suggestion }: Params) =>
  `no es un campo conocido${suggestion === undefined ? '' : `; ¿quiso decir ${json(suggestion)}?`}`;

export const es: Readonly<Record<string, Phrase>> = {
  type: ({ expected }) => `debe ser ${listed(expected, 'o', (name) => TYPES.get(name) ?? `${name}`)}`,
  enum: either(
    ({ allowed }) =>
      (allowed as unknown[]).length === 0 ? 'no está permitido' : `debe ser ${listed(allowed, 'o', json)}`,
    (source) => `debe figurar en ${source}`,
  ),
  const: either(
    ({ expected }) => `debe ser ${json(expected)}`,
    (source) => `debe coincidir con ${source}`,
  ),
  minimum: bound('debe ser como mínimo'),
  maximum: bound('debe ser como máximo'),
  exclusiveMinimum: bound('debe ser mayor que'),
  exclusiveMaximum: bound('debe ser menor que'),
  multipleOf: either(
    ({ multipleOf }) => `debe ser múltiplo de ${multipleOf}`,
    (source) => `debe ser divisible por ${source}`,
  ),
  minLength: count('debe tener como mínimo', 'carácter', 'caracteres'),
  maxLength: count('debe tener como máximo', 'carácter', 'caracteres'),
  pattern: 'debe seguir el patrón {pattern}',
  format: ({ format }) => (FORMATS.has(format) ? `debe ser ${FORMATS.get(format)}` : `debe tener el formato ${format}`),
  contentEncoding: 'debe estar codificado en {encoding}',
  contentMediaType: 'debe contener un documento de tipo {mediaType}',
  minItems: count('debe tener como mínimo', 'elemento', 'elementos'),
  maxItems: count('debe tener como máximo', 'elemento', 'elementos'),
  items: ({ limit }) => `no está permitido: la lista admite como máximo ${pluralised(limit, 'elemento', 'elementos')}`,
  unevaluatedItems: 'no está permitido: la lista no prevé este elemento',
  uniqueItems: 'debe ser distinto del elemento {first}',
  contains: 'debe contener un elemento que cumpla la regla',
  minContains: count('debe contener como mínimo', 'elemento conforme', 'elementos conformes'),
  maxContains: count('debe contener como máximo', 'elemento conforme', 'elementos conformes'),
  required: either(
    ({ allowed }) => (allowed ? `es obligatorio y debe ser ${listed(allowed, 'o', json)}` : 'es obligatorio'),
    (source) => `es obligatorio según ${source}`,
  ),
  dependentRequired: 'es obligatorio cuando {trigger} está presente',
  minProperties: count('debe tener como mínimo', 'campo', 'campos'),
  maxProperties: count('debe tener como máximo', 'campo', 'campos'),
  additionalProperties: unknownProperty,
  unevaluatedProperties: unknownProperty,
  propertyNames: (params) => `tiene un nombre que ${ruleOf(es, params) ?? 'no está permitido'}`,
  anyOf: ({ alternatives }) => `debe ajustarse a ${listed(alternatives, 'o')}`,
  oneOf: ({ alternatives, matches }) =>
    matches
      ? `debe ajustarse solo a uno entre ${listed(matches, 'y')}`
      : `debe ajustarse a uno entre ${listed(alternatives, 'o')}`,
  not: ({ together }) => (together ? `no está permitido junto con ${listed(together, 'y')}` : 'no está permitido'),
  readOnly: 'es de solo lectura y debe omitirse',
  writeOnly: 'es de solo escritura y no debe revelarse',
  depth: ({ limit }) =>
    limit === undefined
      ? 'está demasiado anidado o se contiene a sí mismo'
      : `debe tener como máximo ${limit} niveles de anidamiento`,
  custom: 'no es válido',
  dataAt: either(
    () => 'no está permitido',
    (source) => `no es compatible con ${source}`,
  ),
  formatMinimum: bound('no debe ser más temprano que'),
  formatMaximum: bound('no debe ser más tarde que'),
  formatExclusiveMinimum: bound('debe ser más tarde que'),
  formatExclusiveMaximum: bound('debe ser más temprano que'),
  patternGroups: ({ pattern, minimum, maximum }) =>
    `debe tener como ${minimum === undefined ? 'máximo' : 'mínimo'} ${pluralised(minimum ?? maximum, 'campo', 'campos')} cuyo nombre siga el patrón ${pattern}`,
  patternRequired: 'debe tener un campo cuyo nombre siga el patrón {pattern}',
  uniqueBy: ({ missing }) =>
    missing
      ? 'es obligatorio para distinguir los elementos'
      : 'debe ser único, pero un elemento anterior tiene la misma clave',
  choice: ({ groups }) => `debe tener exactamente uno de estos grupos de campos: ${listed(groups, 'o', group)}`,
  sequence: ({ reason }) =>
    reason === 'short'
      ? 'termina demasiado pronto'
      : reason === 'extra'
        ? 'es un elemento de más'
        : 'no encaja en esta posición',
};
