// The type of `contracts`. It has the form of a table that is written with `contract`, except that each schema is a
// `$Schema`, which schema/infer/generated.ts reads.

import type { Contract, ContractDocument } from '../../contract/contract.js';
import { getOrCreate } from '../../json/get-or-create.js';
import { isObject } from '../../json/value.js';
import type { Shape } from '../../schema/infer/generated.js';
import type { Schema } from '../../schema/options.js';
import type { Declarations } from './declarations.js';
import { Names } from './names.js';
import { PART_NAMES } from './operation-parts.js';
import { ascii, block, comment, literalType, propertyKey, quoted } from './source-text.js';
import type { ValueType } from './type-graph.js';

type Writer = (value: never, name: string) => string;

export class TableType {
  readonly #names = new Names();
  /** The names of the interfaces that the table refers to, by their members. */
  readonly #interfaces = new Map<string, string>();

  constructor(
    private readonly declarations: Declarations,
    private readonly typeOf: (schema: Schema) => ValueType,
  ) {
    for (const own of ['Contracts', 'Format', 'Schema']) this.#names.take(own);
  }

  /** The declaration of `$Contracts`, after those that it needs. */
  write(contracts: Readonly<Record<string, Contract>>): string[] {
    const operations = Object.entries(contracts).map(([key, contract]) => {
      const about = comment(contract.summary ?? contract.description, contract.deprecated);
      return `${about}readonly ${quoted(key)}: ${this.#contract(contract)};`;
    });
    return [
      ...[...this.#interfaces].map(([members, name]) => `export interface ${name} ${members}`),
      `export type $Contracts = ${block(operations)};`,
    ];
  }

  #contract(contract: Contract): string {
    const inRequest = (given: Schema) => this.#schema(given, requestShapes(contract.document));
    const inResponse = (given: Schema) => this.#schema(given, { response: 'response' });
    const contentOf = (schema: Writer) => (given: object) => objectType(given, {}, schema);
    const response = (given: object | null) =>
      given
        ? this.#interface(objectType(given, { content: contentOf(inResponse), headers: inResponse }), 'Response')
        : 'null';
    return objectType(contract, {
      ...Object.fromEntries(PART_NAMES.map((name) => [name, inRequest])),
      body: (given: object) => objectType(given, { content: contentOf(inRequest) }),
      responses: (given: object) => objectType(given, {}, response),
      document: (given: ContractDocument) => this.#document(given),
    });
  }

  #document({ locate: _, ...document }: ContractDocument): string {
    const members = objectType(document, { schemas: () => '{ readonly [uri: string]: object | boolean }' });
    return this.#interface(members, 'Document');
  }

  /** `shapes` says which shape to write for each that the schema's place can ask for, apart from `stored`. */
  #schema(schema: Schema, shapes: Partial<Record<Shape, Shape>>): string {
    if (!isObject(schema)) return `${schema}`;
    const type = this.typeOf(schema);
    const listed = Object.entries({ stored: 'stored' as const, ...shapes })
      .map(([name, shape]) => [name, this.declarations.reference(type, shape, 'this["formats"]')])
      .filter(([, text], index, all) => text !== all[index - 1]?.[1])
      .map(([name, text]) => `${name}: ${text};`);
    const name = this.#interface(block(['formats: unknown;', ...listed]), this.declarations.nameOf(type) ?? 'Value');
    const isBinary = type.members.some((member) => member.kind === 'format' && member.format === 'binary');
    return `$Schema<${name}>${isBinary ? ' & { readonly format: "binary" }' : ''}`;
  }

  #interface(members: string, title: string): string {
    return getOrCreate(this.#interfaces, members, () => `$${ascii(this.#names.take(title))}`);
  }
}

/** The options that travel with a contract may leave `readOnly` properties in a request, or defaults out. */
function requestShapes({ readOnly, defaults }: ContractDocument = {}): Partial<Record<Shape, Shape>> {
  if (readOnly === 'allow') return {};
  return { input: 'input', request: defaults === false ? 'input' : 'request' };
}

/** `writers` give the types of the members that they name, and `other` those of the rest. */
function objectType(object: object, writers: Readonly<Record<string, Writer>>, other: Writer = dataType): string {
  const members = Object.entries(object).filter(([, value]) => value !== undefined);
  return block(
    members.map(([name, value]) => {
      const write = Object.hasOwn(writers, name) ? writers[name] : other;
      return `readonly ${propertyKey(name)}: ${write(value as never, name)};`;
    }),
  );
}

function dataType(value: unknown, name: string): string {
  if (name === 'summary' || name === 'description') return 'string';
  return name.startsWith('x-') ? 'unknown' : literalType(value, 'readonly ');
}
