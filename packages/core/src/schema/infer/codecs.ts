// How the options of a middleware or of `compile` change the inferred types.

/** The options that types depend on. Each has a type parameter, so that the others are still checked for typos. */
export interface TypedOptions<Codecs, Streams, Uploads> {
  codecs?: Codecs;
  streamBody?: Streams;
  uploads?: Uploads;
}

/** `Bound` with the options of one call over it. Options whose type says nothing of their values change nothing. */
export type WithOptions<Bound, Codecs, Streams, Uploads> = [Codecs | Streams | Uploads] extends [undefined]
  ? Bound
  : string extends keyof NonNullable<Codecs>
    ? [Codecs] extends [undefined]
      ? Joined<Bound, unknown, Streams, Uploads>
      : Bound
    : Joined<Bound, NonNullable<Codecs>, Streams, Uploads>;

type Joined<Bound, Codecs, Streams, Uploads> = {
  codecs: {
    [Format in keyof Codecs | keyof CodecsOf<Bound>]: {
      decode(wire: never): Format extends keyof Codecs ? AppValue<Codecs, Format> : AppValue<CodecsOf<Bound>, Format>;
    };
  };
  streamBody: [Streams] extends [undefined] ? (Bound extends { streamBody: true } ? true : false) : Streams;
  uploads: [Uploads] extends [undefined] ? (Bound extends { uploads: object } ? object : undefined) : object;
} & {};

export type CodecsOf<Options> = Options extends { codecs: infer Codecs } ? Codecs : unknown;

/** What the codec of a format decodes to, or `never` where it has none. */
export type AppValue<Codecs, Format> = string extends keyof Codecs
  ? never
  : Format extends keyof Codecs
    ? Codecs[Format] extends { decode(wire: never): infer Value }
      ? Value
      : never
    : never;
