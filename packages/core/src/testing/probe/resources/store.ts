import { getOrCreate } from '../../../json/get-or-create.js';
import { childOf } from '../../../json/pointer.js';
import type { Operation } from '../operation.js';
import { ADDRESS_FIELD, type Addressed } from './addresses.js';
import { resourcesIn, VALUE_FIELD } from './discovery.js';
import { ACCOUNTS, IDENTIFIERS } from './names.js';
import { exists, isReading, isSuccess, type Resource, type Step } from './resource.js';

const OWNER = /^(?:owner|author|creator|user|createdby)(?:id|uuid)?$/;

/** The resources that the app has shown during one run. */
export class ResourceStore {
  /** By kind, then by the name of a field that they have. The oldest comes first. */
  readonly index = new Map<string, Map<string, Set<Resource>>>();
  readonly #known = new Map<string, Resource>();
  /** The identifiers of the account that the requests are sent as. */
  readonly #caller = new Set<string>();
  readonly #addressed: Addressed;

  constructor(addressed: Addressed) {
    this.#addressed = addressed;
  }

  learn(operation: Operation, step: Step): void {
    const { answer } = step;
    if (answer instanceof Error || !isSuccess(answer.status)) return;
    if (!isReading(operation.method)) {
      for (const resource of new Set(step.choices.map((choice) => choice.resource))) resource.writes.push(step);
    }
    if (operation.method === 'DELETE') {
      if (operation.shape.isItem) this.#forget(operation, step);
      return;
    }
    const found = resourcesIn(operation, step, answer, this.#addressed);
    if (found.length > 0) this.#noteCaller(operation, step, found[0]);
    step.resources = found.map((resource) => this.#add(resource));
  }

  isCaller(resource: Resource): boolean {
    const isAccount = !resource.isCreated && resource.kinds.some((kind) => ACCOUNTS.includes(kind));
    return isAccount && identifiersOf(resource).some((value) => this.#caller.has(value));
  }

  identifiesCaller(value: unknown): boolean {
    return this.#caller.has(`${value}`);
  }

  ofKind(kind: string): Resource[] {
    return [...new Set([...(this.index.get(kind)?.values() ?? [])].flatMap((resources) => [...resources]))];
  }

  /** The resources of a kind that this value identifies. */
  named(kind: string, value: unknown): Resource[] {
    return this.ofKind(kind).filter((resource) => identifiersOf(resource).includes(`${value}`));
  }

  #add(found: Resource): Resource {
    const identity = identityOf(found);
    const known = found.isCreated ? undefined : this.#known.get(identity);
    const resource = known ?? found;
    this.#known.set(identity, resource);
    // A later answer has the present values, as after a change of title that gave a new slug.
    for (const [name, field] of known ? found.fields : []) {
      const from = resource.fields.get(name)?.from;
      resource.fields.set(name, { value: field.value, from });
    }
    for (const kind of found.kinds) {
      const fields = getOrCreate(this.index, kind, () => new Map<string, Set<Resource>>());
      for (const name of found.fields.keys()) getOrCreate(fields, name, () => new Set<Resource>()).add(resource);
    }
    return resource;
  }

  #forget({ shape }: Operation, { sent, choices }: Step): void {
    const { name, kind } = shape.variables[shape.variables.length - 1];
    const above = shape.variables.slice(0, -1);
    const sentAs = (variable: string) => `${childOf(sent.request.parts.params, variable)}`;
    const isHere = ({ scope }: Resource) =>
      above.every(({ name, place }) => !scope.has(place) || `${scope.get(place)}` === sentAs(name));
    // Taking a user out of a team leaves the user.
    const chosen = choices.filter(({ key, resource }) => key === `params ${name}` && resource.kinds.includes(kind));
    for (const resource of [...chosen.map((choice) => choice.resource), ...this.named(kind, sentAs(name))]) {
      if (exists(resource) && isHere(resource)) resource.isDeleted = true;
    }
  }

  /** The caller is whoever `/me` shows, and the owner that the app gives to what the caller creates. */
  #noteCaller({ shape, method }: Operation, { choices }: Step, resource: Resource): void {
    if (shape.isCaller && method === 'GET') for (const value of identifiersOf(resource)) this.#caller.add(value);
    for (const [name, { value }] of resource.isCreated ? resource.fields : []) {
      if (OWNER.test(name) && !choices.some((choice) => choice.value === value)) this.#caller.add(`${value}`);
    }
  }
}

function identifiersOf({ kinds, fields }: Resource): string[] {
  const names = [...IDENTIFIERS.flatMap((name) => [name, ...kinds.map((kind) => kind + name)]), ADDRESS_FIELD];
  return [...names, VALUE_FIELD].flatMap((name) => (fields.has(name) ? [`${fields.get(name)?.value}`] : []));
}

/** An id may be unique only under its parent. */
function identityOf(resource: Resource): string {
  const { kinds, scope, fields } = resource;
  const name =
    identifiersOf(resource)[0] ?? fields.get('name')?.value ?? [...fields.values()].map(({ value }) => value);
  return JSON.stringify([kinds[0], [...scope.values()].map(String), [name].flat().map(String)]);
}
