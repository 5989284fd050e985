import { requestWording } from '../http/problems/messages.js';
import { isObject } from '../json/value.js';
import { createPlanChecker } from '../schema/checkers/checker.js';
import type { PlanChecker } from '../schema/checkers/plan-checker.js';
import type { RawIssue } from '../schema/issue.js';
import type { CheckerOptions, Schema } from '../schema/options.js';
import type { Node } from '../schema/plan/node.js';
import { loosened } from '../schema/transform/loosening.js';
import type { ValidationErrorItem } from './errors.js';
import type { Formats } from './formats.js';
import { type KeywordError, KeywordErrors } from './keyword-errors.js';
import type { CheckingOptions } from './options.js';

/** What all checks of one direction are made with. */
export interface CheckSettings extends CheckingOptions {
  direction: 'request' | 'response';
  formats: Formats;
  /** Those of the document, and whether its discriminators apply. */
  compiler: CheckerOptions;
}

export type Checked = { value: unknown; errors?: undefined } | { errors: KeywordError[] };

/** One schema under express-openapi-validator's options, with errors in its form. */
export class ValueCheck {
  readonly checker: PlanChecker;
  readonly #settings: CheckSettings;
  readonly #errors: KeywordErrors;

  /** `isText`: the value has been converted from text by its schema. */
  constructor(schema: Schema, settings: CheckSettings, isText = false) {
    const { direction, formats, removeAdditional, allErrors = false, coerceTypes } = settings;
    const isRequest = direction === 'request';
    this.#settings = settings;
    this.checker = createPlanChecker(schema, {
      ...settings.compiler,
      ...formats.optionsFor(direction),
      direction,
      defaults: isRequest,
      keepsWire: !isRequest,
      readOnly: removeAdditional ? 'strip' : isText ? 'allow' : 'reject',
      unknownProperties: removeAdditional === 'all' ? 'strip' : 'allow',
      stripClosed: Boolean(removeAdditional),
    });
    this.#errors = new KeywordErrors(this.checker, {
      allErrors,
      hidden: removeAdditional || isText ? undefined : isRequest ? 'readOnly' : 'writeOnly',
      converts: isText || Boolean(coerceTypes),
      serDesError: (node, value) => this.#serDesError(node, value),
    });
  }

  /** `explained` is the subschema whose errors are listed. */
  run(given: unknown, explained: Node = this.checker.root): Checked {
    const { checker } = this;
    const value = this.#loosened(given);
    this.#settings.formats.lastFailure = undefined;
    const result = checker.run(value);
    if (result.valid) return { value: result.value };
    const { lastFailure } = this.#settings.formats;
    if (lastFailure !== undefined) {
      const message = isObject(lastFailure) ? `${lastFailure.message}` : 'format is invalid';
      return { errors: [{ pointer: result.issues.at(-1)?.pointer ?? '', keyword: 'serdes', message }] };
    }
    const errors = result.issues[0].code === 'depth' ? [] : this.#errors.list(explained, checker.prepare(value));
    return { errors: errors.length > 0 ? errors : errorsOfIssues(result.issues) };
  }

  #loosened(value: unknown): unknown {
    const { coerceTypes: converts, removeAdditional } = this.#settings;
    const dropsFailing = removeAdditional === 'failing' || removeAdditional === 'all';
    if (!converts && !dropsFailing) return value;
    const passes = dropsFailing ? (node: Node, child: unknown) => this.checker.passes(node, child) : undefined;
    return loosened(this.checker.rootSchemas(), value, { converts, passes });
  }

  #serDesError({ source }: Node, value: unknown) {
    const { formats, direction } = this.#settings;
    if (!formats.serDes.has(`${source.format}`)) return undefined;
    if (direction === 'response' && value !== null) return { keyword: 'serdes', message: 'format is invalid' };
    return { keyword: 'x-eov-type', message: `must be ${source.type}${source.nullable ? ' or null' : ''}` };
  }
}

/** For what only Routepact refuses, such as a bad escape or a number that would lose digits. */
export function errorsOfIssues(issues: readonly RawIssue[]): KeywordError[] {
  const wording = requestWording({});
  return issues.map((issue) => ({ pointer: issue.pointer, keyword: issue.code, message: wording(issue) }));
}

/** Errors with the pointer of their part, such as `/body`, before their own. */
export function within(part: string, errors: readonly KeywordError[]): KeywordError[] {
  return errors.map((error) => ({ ...error, pointer: part + error.pointer }));
}

/** The `message` and `errors` of an `HttpError`. `subject` starts each sentence. */
export function detailsOf(errors: readonly KeywordError[], subject: string) {
  const items = errors.map(
    ({ pointer, property, keyword, message }): ValidationErrorItem => ({
      path: property === undefined ? pointer : `${pointer}/${property}`,
      message,
      errorCode: `${keyword}.openapi.validation`,
    }),
  );
  return { message: errors.map(({ pointer, message }) => `${subject}${pointer} ${message}`).join(', '), errors: items };
}
