// contract/media-type.ts needs a header parser, which would take much of the room that the client has.

/** In lower case, and without parameters. */
export function bareType(mediaType: string): string {
  return mediaType.split(';')[0].trim().toLowerCase();
}

/** The most exact key of a `content` that takes a media type. */
export function keyFor(keys: readonly string[], mediaType: string): string | undefined {
  if (keys.includes(mediaType)) return mediaType;
  const type = bareType(mediaType);
  const ranges = [type, type.replace(/\/.*\+/, '/*+'), type.replace(/\/.*/, '/*'), '*/*'];
  return ranges.flatMap((range) => keys.filter((key) => bareType(key) === range))[0];
}
