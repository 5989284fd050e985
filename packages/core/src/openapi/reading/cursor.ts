import { childOf, escapeToken, type Token } from '../../json/pointer.js';
import { isObject } from '../../json/value.js';
import type { SourceFile } from '../source-file.js';

/** As much of a source as it takes to say where something stands in it. */
export interface SourceLocation {
  /** What the compiler knows it as. */
  readonly uri: string;
  readonly file?: Pick<SourceFile, 'path' | 'positionsOf'>;
}

/** The document, a file that it refers to, or an entry of the `schemas` option. */
export interface SourceDocument extends SourceLocation {
  /** What its relative references start from. */
  readonly base: string;
  readonly value: unknown;
  readonly file?: SourceFile;
}

/** A value and where it stands. Nothing is copied, and the pointer is only spelt out when it is asked for. */
export class DocumentCursor {
  constructor(
    readonly source: SourceDocument,
    readonly value: unknown = source.value,
    readonly parent?: DocumentCursor,
    readonly token: Token = '',
  ) {}

  get pointer(): string {
    return this.parent ? `${this.parent.pointer}/${escapeToken(this.token)}` : '';
  }

  /** For `$ref`. The compiler needs no other character escaped. */
  get reference(): string {
    return `${this.source.uri}#${this.pointer.replaceAll('%', '%25')}`;
  }

  get tokens(): Token[] {
    return this.parent ? [...this.parent.tokens, this.token] : [];
  }

  /** YAML reads a key with nothing after it as null, which counts as absent. */
  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  get(token: Token): unknown {
    return childOf(this.value, token) ?? undefined;
  }

  at(token: Token, value: unknown = childOf(this.value, token)): DocumentCursor {
    return new DocumentCursor(this.source, value ?? null, this, token);
  }

  /** A property as text, also where YAML has taken it for a number or a boolean. */
  text(token: Token): string | undefined {
    const value = this.get(token);
    if (typeof value !== 'number' && typeof value !== 'boolean') return typeof value === 'string' ? value : undefined;
    return this.source.file?.spellingOf(this.value as object, token) ?? `${value}`;
  }

  flag(token: Token): boolean | undefined {
    const value = this.get(token);
    return typeof value === 'boolean' ? value : flagOf(value);
  }

  properties(): [name: string, cursor: DocumentCursor][] {
    return isObject(this.value) ? Object.keys(this.value).map((name) => [name, this.at(name)]) : [];
  }

  /** One value where a list belongs is a list of one. */
  items(): DocumentCursor[] {
    if (Array.isArray(this.value)) return this.value.map((_, index) => this.at(index));
    return this.isAbsent ? [] : [this];
  }

  /** The items that are text. */
  texts(): string[] {
    return this.items().flatMap(({ parent, token }) => parent?.text(token) ?? []);
  }
}

/** A boolean in quotes, or one of YAML 1.1's. */
export function flagOf(value: unknown): boolean | undefined {
  if (typeof value !== 'string') return undefined;
  return /^(?:true|yes)$/i.test(value) ? true : /^(?:false|no)$/i.test(value) ? false : undefined;
}
