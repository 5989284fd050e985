// The kinds of media type, for the type checker. media-type-names.ts tells the same kinds apart at run time.

type WithParameters<Type extends string> = Type | `${Type};${string}`;
type Spelt<Subtype extends string> =
  WithParameters<`${'application' | 'text'}/${'' | `${string}+`}${'' | 'x-'}${Subtype}`>;

export type JsonType = WithParameters<`${string}${'/' | '+'}json`>;
export type YamlType = Spelt<'yaml' | 'yml' | 'vnd.yaml'>;
export type RecordsType = Spelt<'ndjson' | 'jsonl' | 'jsonlines' | 'json-lines' | 'ldjson' | 'json-seq'>;
export type StreamType = RecordsType | WithParameters<'text/event-stream'>;
export type TextType = `text/${string}` | Spelt<'xml' | 'yaml' | 'toml' | 'graphql' | 'javascript' | 'sql' | 'jwt'>;
export type OpenRange = '*/*' | 'application/*';

/** A schema for bytes. */
export type Binary = { format: 'binary' } | { type: 'file' } | { _zod: { def: { type: 'file' } } };
