import { copyOf } from '../json/value.js';
import { type ProblemError, RequestProblem } from '../problem/request-problem.js';
import type { RawIssue } from '../schema/issue.js';
import { wordingFor } from '../schema/messages/catalogues.js';
import type { Schema } from '../schema/options.js';
import { CopyOnWriteDocument } from './apply/document.js';
import { issueOf, PatchError, type PatchIssue, patchCatalogues, wordReason } from './messages.js';
import { AppResource } from './output/app-resource.js';
import { conversionOf } from './output/conversion.js';
import { PatchPrecheck } from './precheck/precheck.js';
import type { PatchState } from './precheck/writes.js';
import { DryRun } from './result/dry-run.js';
import { type Change, type PatchFormat, precheckChange, SentPatch } from './result/sent-patch.js';
import { type PatchOptions, ResourceSchema } from './schema/resource-schema.js';

/** A partial update that has passed every check that needs no stored resource. */
export interface Patch<Resource> {
  readonly format: 'json' | 'merge-patch' | 'json-patch';
  /** The pointers that the patch writes or removes, each once. Throws a `RequestProblem` where they are too long. */
  readonly touched: readonly string[];
  /** What the patch does at a pointer. `'absent'`: nothing. */
  state(pointer: string): PatchState;
  /**
   * The patched resource, checked as a whole. Throws a `RequestProblem`, and never changes `current`. With `transform`,
   * what the patch wrote is as a Standard Schema gives it, such as trimmed or in lower case.
   */
  apply(current: Resource, options?: { transform?: boolean }): Resource;
  /** What was sent, less what was stripped. */
  toJSON(): unknown;
}

export interface PatchCall {
  context?: unknown;
  locale?: string;
}

/** Says that nobody else holds a body, so that it need not be copied. */
export interface OwnBody {
  /** Gives the same value anew. With it, the first result takes the sent values themselves. */
  parseAgain?: () => unknown;
}

export interface PatchGuard {
  usesContext: boolean;
  /** The body should be parsed with `unsafeIntegers: 'bigint'`. `read` then applies the option. */
  exactIntegers: boolean;
  /** `mediaType` is one of `PATCH_MEDIA_TYPES`, and `body` the parsed JSON. */
  read(
    mediaType: string,
    body: unknown,
    call: PatchCall,
    own?: OwnBody,
  ): { valid: true; patch: Patch<unknown> } | { valid: false; issues: RawIssue[]; truncated: boolean };
}

const FORMATS = new Map<string, PatchFormat>([
  ['application/json', 'json'],
  ['application/merge-patch+json', 'merge-patch'],
  ['application/json-patch+json', 'json-patch'],
]);

export const PATCH_MEDIA_TYPES: readonly string[] = [...FORMATS.keys()];

const STATUS_BY_REASON = new Map([
  ['conflict.test', 409],
  ['conflict.missing', 409],
  ['size.copies', 413],
  ['size.touched', 413],
]);

/** Each pointer repeats the names above it, so a small patch with one long name can have gigabytes of them. */
const TOUCHED_PER_BODY_BYTE = 16;

/**
 * Joins the two stages of a patch: `read` runs `precheck/` before the handler, and `patch.apply()` runs `result/` on
 * the stored resource. Throws a `SchemaError` if the schema cannot guard a patch.
 */
export function createPatchGuard(source: Schema, options: PatchOptions): PatchGuard {
  const schema = new ResourceSchema(source, options);
  const exactIntegers = schema.checker.codecs?.exactIntegers === true;
  const wording = wordingFor(options, patchCatalogues);

  /** The user's `messages` go by code, and win over the wording for a reason. */
  function report(all: PatchIssue[], locale: string | undefined): { issues: RawIssue[]; truncated: boolean } {
    const issues = all.slice(0, schema.maxIssues).map(({ reason, ...issue }) => {
      if (!reason || options.messages?.[issue.code] !== undefined) return issue;
      return { ...issue, message: wordReason(reason, issue.params, locale) };
    });
    return { issues, truncated: issues.length < all.length };
  }

  function problemOf(all: PatchIssue[], locale: string | undefined): RequestProblem {
    const { issues, truncated } = report(all, locale);
    const errors = issues.map((issue): ProblemError => {
      const { pointer, code, params } = issue;
      return { in: 'body', pointer, code, message: wording(issue, locale), params };
    });
    return new RequestProblem(errors, { status: STATUS_BY_REASON.get(all[0].reason ?? ''), truncated, locale });
  }

  function apply(sent: SentPatch, current: unknown, transforms: boolean, { context, locale }: PatchCall): unknown {
    try {
      const conversion = conversionOf(schema, current, transforms, context);
      const wire = conversion ? conversion.wire : current;
      const dryRun = new DryRun(schema, wire, context);
      const repeat = sent.tryIn(dryRun);
      const { issues, stripped } = dryRun.validate();
      if (issues.length > 0) throw problemOf(issues, locale);
      const document = new CopyOnWriteDocument(wire);
      repeat(document);
      if (stripped) document.removeProperties(stripped);
      const patched = document.finish();
      if (!conversion) return patched;
      const decoder = conversion.decoderOf(patched, issues);
      const result = new AppResource(dryRun.changes).build({ stored: current, encoded: wire, patched }, decoder);
      if (issues.length > 0) throw problemOf(issues, locale);
      return result;
    } catch (error) {
      throw error instanceof PatchError ? problemOf([error.issue], locale) : error;
    }
  }

  function readAgain(format: PatchFormat, parsed: unknown, { context, locale }: PatchCall): Change {
    const precheck = new PatchPrecheck(schema, context, true, true);
    const change = precheckChange(format, parsed, precheck);
    if (!change) throw problemOf(precheck.issues, locale);
    return change;
  }

  function patchOf(format: PatchFormat, touched: string[], sent: SentPatch, call: PatchCall): Patch<unknown> {
    return {
      format,
      touched: Object.freeze(touched),
      state: (pointer) => sent.change.writes.state(pointer),
      apply: (current, given) => apply(sent, current, given?.transform === true, call),
      toJSON: () => copyOf(sent.change.sent),
    };
  }

  /** Pointers share the memory of their prefixes until they are read, so only reading `touched` throws. */
  function boundTouched(patch: Patch<unknown>, { locale }: PatchCall): void {
    const limit = options.limits.bodyBytes * TOUCHED_PER_BODY_BYTE;
    if (patch.touched.reduce((sum, { length }) => sum + length, 0) <= limit) return;
    Object.defineProperty(patch, 'touched', {
      get() {
        throw problemOf([issueOf('size.touched', '', { limit })], locale);
      },
    });
  }

  return {
    usesContext: schema.checker.usesContext,
    exactIntegers,
    read(mediaType, parsed, call, own) {
      const format = FORMATS.get(mediaType);
      if (!format) throw new TypeError(`A patch is one of ${PATCH_MEDIA_TYPES.join(', ')}.`);
      const precheck = new PatchPrecheck(schema, call.context, own !== undefined);
      const change = precheckChange(format, parsed, precheck);
      if (!change) return { valid: false, ...report(precheck.issues, call.locale) };
      const parseAgain = own?.parseAgain;
      const sent = new SentPatch(change, parseAgain && (() => readAgain(format, parseAgain(), call)));
      const { pointers } = change.writes;
      const patch = patchOf(format, format === 'json-patch' ? [...new Set(pointers)] : pointers, sent, call);
      boundTouched(patch, call);
      return { valid: true, patch };
    },
  };
}
