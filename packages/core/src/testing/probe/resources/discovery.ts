import { decompressed } from '../../../http/response/content-coding.js';
import { parseExactly } from '../../../json/parse.js';
import { childOf, type Token } from '../../../json/pointer.js';
import { isObject } from '../../../json/value.js';
import type { Operation } from '../operation.js';
import type { Answer } from '../wire/loopback.js';
import { ADDRESS_FIELD, type Addressed, addAddress, addressIn } from './addresses.js';
import { linkedFields } from './links.js';
import { normalised, splitName } from './names.js';
import { type Field, isScalar, type Resource, type Scalar, type Step } from './resource.js';

type Found = Pick<Resource, 'kinds' | 'fields'> & { isMain: boolean };

/** The field that holds a plain value: an item of a list, or a whole body. */
export const VALUE_FIELD = '(value)';

const ENVELOPES = new Set(
  'data item result record row entry content value payload edge node embedded attribute list hit doc'.split(' '),
);
const ANNOTATIONS = new Set(['meta', 'link', 'pagination', 'pageinfo', 'error']);
const MAX_ITEMS = 25;
const MAX_DEPTH = 6;

/** The resources that a 2xx answer shows, the main one first. */
export function resourcesIn(operation: Operation, step: Step, answer: Answer, addressed: Addressed): Resource[] {
  const { method, shape, contract } = operation;
  const { params, body: sentBody } = step.sent.request.parts;
  const body = parsed(answer);
  const found = [...objectsIn(body, [], shape.kinds, true)];
  const main = found.findLast((one) => one.isMain) ?? { kinds: shape.kinds, fields: new Map(), isMain: true };
  const values = shape.variables.flatMap(({ name, place }): [string, Scalar][] => {
    const value = childOf(params, name);
    return isScalar(value) ? [[place, value]] : [];
  });
  const isCreating = method === 'POST' ? !shape.isItem : method === 'PUT' && answer.status === 201;
  const scope = new Map(shape.isItem ? values.slice(0, -1) : values);

  // What the app accepted may name the resource too, as a key that the client chose does.
  const accepted = isCreating ? [...objectsIn(sentBody, [], [], true)].findLast((one) => one.isMain) : undefined;
  for (const [name, { value }] of accepted?.fields ?? []) if (!main.fields.has(name)) main.fields.set(name, { value });
  const own = shape.isItem && values.at(-1);
  if (own) main.fields.set(ADDRESS_FIELD, { value: own[1] });
  if (isScalar(body)) main.fields.set(VALUE_FIELD, fieldAt(body, []));
  for (const [name, field] of isCreating ? idsIn(answer) : []) if (!main.fields.has(name)) main.fields.set(name, field);
  const address = addressIn(answer, body);
  if (address) addAddress(main, scope, address, addressed);
  for (const [name, field] of linkedFields(contract, { sent: step.sent, answer, body })) main.fields.set(name, field);

  return [main, ...found.filter((one) => one !== main)]
    .filter(({ fields }) => fields.size > 0)
    .map(({ kinds, fields }) => {
      const isCreated = isCreating && fields === main.fields;
      return { kinds, fields, scope, origin: step, isCreated, isDeleted: false, writes: [] };
    });
}

/** Such as `X-Upload-Id`. The ids of a request or a trace name no resource. */
function idsIn({ headers }: Answer): [string, Field][] {
  return Object.entries(headers).flatMap(([header, value]) => {
    const name = /^(?:x-)?(?!.*(?:request|trace|correlation|span))(.*-id)$/.exec(header)?.[1];
    return name && isScalar(value) ? [[normalised(name), { value, from: { header } }]] : [];
  });
}

function parsed({ body, headers }: Answer): unknown {
  try {
    return body && parseExactly(Buffer.from(decompressed(body, headers['content-encoding']) ?? body).toString());
  } catch {
    // A body that is not JSON shows no resource.
    return undefined;
  }
}

/** The objects at and below a value. One that is only wrapped in others has the kinds of the path, as they do. */
function* objectsIn(value: unknown, path: Token[], kinds: string[], isMain: boolean): Generator<Found> {
  if (path.length > MAX_DEPTH) return;
  if (Array.isArray(value)) {
    for (const [index, item] of value.slice(0, MAX_ITEMS).entries()) {
      if (!isScalar(item)) yield* objectsIn(item, [...path, index], kinds, false);
      else yield { kinds, fields: new Map([[VALUE_FIELD, fieldAt(item, [...path, index])]]), isMain: false };
    }
  }
  if (!isObject(value)) return;
  const entries = Object.entries(value);
  const fields = new Map<string, Field>();
  for (const [name, child] of entries)
    if (isScalar(child)) fields.set(normalised(name), fieldAt(child, [...path, name]));
  const isNamed = (name: string) => fields.has(name) || kinds.some((kind) => fields.has(kind + name));
  const isWrapper = !['id', 'uuid', 'slug'].some(isNamed);
  const isPlain = entries.some(([name, child]) => isScalar(child) && (splitName(name).identifier || name === 'name'));
  yield { kinds, fields, isMain };
  for (const [name, child] of entries) {
    const kind = normalised(name);
    if (typeof child !== 'object' || ANNOTATIONS.has(kind)) continue;
    const wraps = isWrapper && (ENVELOPES.has(kind) || kinds.includes(kind) || !isPlain);
    const inner = ENVELOPES.has(kind) ? [] : [kind];
    yield* objectsIn(child, [...path, name], wraps ? [...new Set([...kinds, ...inner])] : [kind], isMain && wraps);
  }
}

function fieldAt(value: Scalar, path: Token[]): Field {
  return { value, from: { body: path } };
}
