import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { getOrCreate } from '../json/get-or-create.js';
import { decodedOrRaw } from '../json/percent-escapes.js';
import { childOf, escapeToken } from '../json/pointer.js';
import { isContainer } from '../json/value.js';
import { sizeOf } from '../openapi/source-file.js';
import { officialDialect } from '../schema/dialects/selection.js';
import { DIALECTS } from '../schema/dialects/tables.js';
import type { DialectName, Schema } from '../schema/options.js';
import { resolveUri, splitFragment } from '../schema/references/uri.js';
import type { Invocation } from './arguments.js';
import { DocumentText } from './document-text.js';
import { Failure } from './failure.js';
import { openInput, readText, textOf } from './input.js';
import type { Terminal } from './terminal.js';

export async function readDocumentText(path: string, terminal: Terminal): Promise<DocumentText> {
  const input = openInput(path, terminal);
  return DocumentText.ofFile(input.name, await readText(input));
}

/** The value of a file that the command can't do without. */
export function valueIn(document: DocumentText): unknown {
  const error = document.syntaxDiagnostic();
  if (error) throw new Failure(`${error.file}:${error.line}:${error.column}: ${error.message}`);
  return document.source.value;
}

/** A schema, the files of `--ref`, and the local files that any of them refers to. */
export class SchemaFiles {
  /** By the URI that the compiler knows them by. The schema itself is `''`. */
  readonly byUri = new Map<string, DocumentText>();
  /** By the `schemaPointer` of a reference: why its file could not be had. It only matters if the compiler asks. */
  readonly obstacles = new Map<string, string>();
  readonly #byPath = new Map<string, DocumentText>();
  readonly #dialect: DialectName;

  /** Without `follows`, references are left for another reader. */
  static async around(
    root: DocumentText,
    { flags }: Invocation,
    terminal: Terminal,
    follows = true,
  ): Promise<SchemaFiles> {
    const others: DocumentText[] = [];
    for (const path of (flags.ref ?? []) as string[]) others.push(await readDocumentText(path, terminal));
    const files = new SchemaFiles(root, others, (flags.dialect ?? flags.from) as DialectName | undefined);
    if (follows) for (const [uri, document] of files.byUri) files.#follow(uri, document);
    return files;
  }

  private constructor(
    readonly root: DocumentText,
    others: readonly DocumentText[],
    dialect: DialectName | undefined,
  ) {
    this.#dialect = dialect ?? dialectOf(valueIn(root)) ?? '2020-12';
    this.byUri.set('', root);
    for (const other of others) this.byUri.set(this.#idOf(other) || pathToFileURL(other.file).href, other);
  }

  get schema(): Schema {
    return this.root.source.value as Schema;
  }

  /** For the `schemas` option. */
  get schemas(): Record<string, Schema> {
    return Object.fromEntries([...this.byUri].slice(1).map(([uri, { source }]) => [uri, source.value as Schema]));
  }

  /** The document that a `schemaPointer` leads into, and the pointer within it. */
  split(schemaPointer: string): [uri: string, pointer: string] {
    const [uri, pointer] = splitFragment(schemaPointer);
    return uri !== '' && uri !== schemaPointer && this.byUri.has(uri) ? [uri, pointer] : ['', schemaPointer];
  }

  #idOf(document: DocumentText, schema = valueIn(document)): string {
    const dialect = DIALECTS.get(dialectOf(document.source.value) ?? this.#dialect);
    const id = childOf(schema, dialect?.idKeyword ?? '$id');
    return typeof id === 'string' ? resolveUri('', splitFragment(id)[0]) : '';
  }

  #follow(uri: string, document: DocumentText): void {
    const home = resolveUri(uri, this.#idOf(document));
    const queue = [{ value: document.source.value, base: home, pointer: uri && `${uri}#` }];
    for (const { value, base, pointer } of queue) {
      for (const [name, child] of Object.entries(isContainer(value) ? value : {})) {
        const at = `${pointer}/${escapeToken(name)}`;
        if (isContainer(child)) {
          queue.push({ value: child, base: resolveUri(base, this.#idOf(document, child)), pointer: at });
        } else if (typeof child === 'string' && (name === '$ref' || name === '$dynamicRef')) {
          const [address] = splitFragment(child);
          const target = resolveUri(base, address);
          if (address === '' || target === home || this.byUri.has(target)) continue;
          this.#open(target, pathOf(address, target, home, document.file), at);
        }
      }
    }
  }

  #open(uri: string, path: string | undefined, schemaPointer: string): void {
    if (path === undefined) return;
    try {
      if (sizeOf(path) === undefined) throw new Failure(`there is no file ${path}.`);
      const document = getOrCreate(this.#byPath, path, () =>
        DocumentText.ofFile(path, textOf(path, readFileSync(path))),
      );
      valueIn(document);
      this.byUri.set(uri, document);
    } catch (error) {
      this.obstacles.set(schemaPointer, (error as Error).message);
    }
  }
}

function dialectOf(schema: unknown): DialectName | undefined {
  const uri = childOf(schema, '$schema');
  return typeof uri === 'string' ? officialDialect(uri) : undefined;
}

/**
 * A relative reference is read from the folder of its file, whatever `$id` says. So is an absolute one that lies
 * beside or below that `$id`. Anything else may be on another machine, and has no path.
 */
function pathOf(address: string, target: string, home: string, from: string): string | undefined {
  const beside = (path: string) => join(dirname(from), decodedOrRaw(path).replaceAll('\\', '/'));
  if (!/^(?:[a-z][a-z\d+.-]*:|[\\/])/i.test(address)) return beside(address);
  const folder = home.slice(0, home.lastIndexOf('/') + 1);
  if (folder.includes('://') && target.startsWith(folder)) return beside(target.slice(folder.length));
  const absolute = /^(?:file:\/\/)?(\/(?![\\/]).*)/is.exec(address)?.[1];
  // On Windows, a file URL has a slash before the drive.
  return absolute && decodedOrRaw(absolute).replace(/^\/(?=[a-z]:)/i, '');
}
