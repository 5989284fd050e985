// What a media type's name alone tells. It is apart from media-type.ts, so that using it loads no header parser.
export const URL_ENCODED = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

export function isJsonType(type: string): boolean {
  return type === 'application/json' || type.endsWith('+json') || type === 'text/json';
}

/** True for the types whose content is characters. */
export function isTextType(type: string): boolean {
  return /^text\/|^application\/(?:x-)?(?:xml|yaml|toml|ndjson|jsonl|graphql|javascript|sql|jwt|.*\+(?:xml|yaml))$/.test(
    type,
  );
}
