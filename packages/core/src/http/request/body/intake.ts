import type { IncomingMessage, ServerResponse } from 'node:http';
import type { MediaType } from '../../../contract/media-type.js';
import { isJsonType, isTextType, MULTIPART, URL_ENCODED } from '../../../contract/media-type-names.js';
import type { Styles } from '../../../contract/styles.js';
import { Kind } from '../../../json/value.js';
import { kindsOf } from '../../../schema/analysis/static.js';
import { type Checker, createChecker } from '../../../schema/checkers/checker.js';
import type { Schema } from '../../../schema/options.js';
import { compiledFrom } from '../../../schema/standard/compiled-from.js';
import { notationFor } from '../../notations/by-media-type.js';
import type { Settings } from '../../options/settings.js';
import { FileContent } from './file-content.js';
import { filesIn, mistypedFiles } from './files.js';
import { becomesFile } from './form-fields.js';
import { createFieldReading, type FieldReading } from './json-fields.js';
import type { FileTargets } from './multipart.js';
import type { PartHead } from './part-head.js';
import { fileLimitAt, NO_FILE } from './size-limits.js';
import { UploadFolder } from './upload-folder.js';

/** So many earlier files of a name are counted to find a file's place, which bounds the work for each. */
const MAX_COUNTED = 100;

/** What one entry of `content` decides about a body before it has arrived: whether to read it, and which files to keep. */
export class Intake {
  readonly #schema: Schema;
  readonly #range: string;
  readonly #styles: Styles['body'];
  readonly #settings: Settings;
  #checker: Checker | undefined;
  #read: FieldReading | undefined;

  constructor(schema: Schema, range: string, styles: Styles['body'], settings: Settings) {
    this.#schema = schema;
    this.#range = range;
    this.#styles = styles;
    this.#settings = settings;
  }

  /** Made on first need, which a JSON body never has. */
  get checker(): Checker {
    this.#checker ??= createChecker(this.#schema, this.#settings.schemaOptions('body'));
    return this.#checker;
  }

  isSequence({ type }: MediaType): boolean {
    return this.#notationFor(type)?.isSequence === true;
  }

  /** Whether the body is left unread. `rawBody` and another library's schema need all its bytes first. */
  streams({ type }: MediaType, binary: boolean): boolean {
    if (!this.#settings.streamBody || this.#settings.rawBody || isJsonType(this.#range)) return false;
    const isParsed = isJsonType(type) || isTextType(type) || type === URL_ENCODED || type === MULTIPART;
    return (binary || !(isParsed || this.#notationFor(type))) && !this.checker.isStandardSchema;
  }

  fileTargets(request: IncomingMessage, response: ServerResponse): FileTargets {
    const { uploadDirectory, limits } = this.#settings;
    const folder = uploadDirectory === undefined ? undefined : new UploadFolder(uploadDirectory, request, response);
    const counts = new Map<string, number>();
    const contentFor = (head: PartHead) => {
      const isFile = becomesFile(head, this.checker.root, this.#settings);
      // A part that is not sent as a file is small, and need not be set apart unless it must have a path.
      if (!head.isFile && !(isFile && folder)) return undefined;
      const earlier = counts.get(head.name) ?? 0;
      if (head.isFile) counts.set(head.name, Math.min(earlier + 1, MAX_COUNTED));
      // A name beyond ASCII is not final until the form's charset is known.
      const isFinal = !/[^ -~]/.test(head.name);
      const known = () => (isFile ? this.#limitOf(head, earlier) : limits.bodyBytes);
      return new FileContent({ isFile, limit: isFinal ? known() : Infinity, transfer: head.transfer, folder });
    };
    return { contentFor, folder };
  }

  #notationFor(type: string) {
    if (isJsonType(this.#range) || isJsonType(type)) return undefined;
    const { root } = this.checker;
    return notationFor(type, root ? kindsOf(root) : Kind.any);
  }

  /** Shows the form's own reader an empty file, to learn where in the form the real one will stand. */
  #limitOf({ name, type = 'text/plain' }: PartHead, earlier: number): number {
    const { checker } = this;
    if (!checker.root) return Infinity;
    this.#read ??= createFieldReading({ ...this.#settings, checker, styles: this.#styles });
    const file = new File([], '', { type });
    const fields = new Array<[string, unknown]>(earlier + 1).fill([name, file]);
    const { value } = this.#read((reader) => reader.fromFields(fields));
    if (mistypedFiles(value, this.#styles).length > 0) return NO_FILE;
    const [path] = filesIn(value, []).at(-1) ?? [];
    const { isStandardSchema } = checker;
    const { unknownProperties } = { ...this.#settings.schemaOptions('body'), ...compiledFrom(this.#schema)?.options };
    const rejectsUnknown = unknownProperties === 'reject' && !isStandardSchema;
    return path ? fileLimitAt(checker.root, path, { isStandardSchema, rejectsUnknown }) : Infinity;
  }
}
