import type { ParseSettings } from '../../json/parse.js';
import type { Params } from '../../schema/issue.js';

/** A way to write JSON values other than as one JSON text. */
export interface Notation {
  /** The text is a list of records, and its value is an array of them. */
  readonly isSequence: boolean;
  parse(text: string, settings: NotationSettings): ParsedText;
  /** `text`, which parses to `whole`, less the properties that `kept` lacks. */
  removeProperties(text: string, whole: unknown, kept: unknown): string;
}

export interface NotationSettings extends ParseSettings {
  /** How large aliases may make the value, in about the bytes that it would take as text. */
  bytes: number;
}

export interface ParsedText {
  /** `undefined` where an issue stopped the parser. Otherwise the issues are those that `JSON.parse` would hide. */
  value: unknown;
  issues: TextIssue[];
}

export interface TextIssue {
  code: string;
  pointer: string;
  params: Params;
}
