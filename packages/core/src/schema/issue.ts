export type Params = Record<string, unknown>;

/** A message, with `{name}` standing for a property of the issue's `params`, or a function that makes one. */
export type Phrase = string | ((params: Params) => string);

/** One thing that the sender of a value must change. */
export interface Issue {
  /** The keyword's 2020-12 name. */
  code: string;
  /** A JSON Pointer to what must change. */
  pointer: string;
  message: string;
  params: Params;
  /** Where the rule stands: a JSON Pointer into the schema, after `uri#` where that is another document. */
  schemaPointer: string;
}

/** An issue before it is worded, so that each request can choose its language. */
export interface RawIssue {
  code: string;
  pointer: string;
  params: Params;
  schemaPointer: string;
  /** Wording that wins over every catalogue: from `errorMessage`, or from another schema library. */
  message?: string;
}

/** Something in a schema that is ignored, or that may be slow. */
export interface Warning {
  schemaPointer: string;
  message: string;
}

/** A mistake in a schema. */
export class SchemaError extends Error {
  override name = 'SchemaError';
  /** A JSON Pointer into the schema, after `uri#` where the mistake is in another document. */
  readonly schemaPointer: string;

  constructor(message: string, schemaPointer: string) {
    super(`${message} (at ${schemaPointer === '' ? 'the root of the schema' : schemaPointer})`);
    this.schemaPointer = schemaPointer;
  }
}

/** What `assert` throws for a value that does not match. */
export class ValidationError extends Error {
  override name = 'ValidationError';
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    const [first] = issues;
    const location = first?.pointer ? JSON.stringify(first.pointer) : 'The value';
    const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
    super(first ? `${location} ${first.message}${more}` : 'The value is not valid');
    this.issues = issues;
  }
}
