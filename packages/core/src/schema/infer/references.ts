// Where a `$ref` leads, worked out by the type checker.

/** What references are resolved against: a resource, its URI, and the other documents by URI. */
export interface Scope<Resource = unknown, Uri extends string = string, Documents = unknown> {
  resource: Resource;
  uri: Uri;
  documents: Documents;
}

/** The scope of a schema that is a resource of its own. */
export type Entered<Schema, Outer> =
  Outer extends Scope<unknown, infer Uri, infer Documents>
    ? Scope<Schema, Schema extends { $id: infer Id extends string } ? Resolved<WithoutHash<Id>, Uri> : Uri, Documents>
    : never;

/** The schema that a reference leads to and its scope. The schema is `unknown` where the types can't find it. */
export type Target<Ref extends string, Root> =
  Root extends Scope<infer Resource>
    ? Ref extends `#${infer Fragment}`
      ? [AtFragment<Resource, Fragment>, Root]
      : Resource extends { $id: Ref }
        ? [Resource, Root]
        : Ref extends keyof Child<Resource, '$defs'>
          ? [Child<Child<Resource, '$defs'>, Ref>, Root]
          : Ref extends `${infer Uri}#${infer Fragment}`
            ? InDocument<Uri, Fragment, Root>
            : InDocument<Ref, '', Root>
    : never;

type InDocument<Given extends string, Fragment, Root> =
  Root extends Scope<unknown, infer Base, infer Documents>
    ? (Resolved<Given, Base> extends keyof Documents ? Resolved<Given, Base> : Given) extends infer Uri extends string
      ? [AtFragment<Child<Documents, Uri>, Fragment>, Scope<Child<Documents, Uri>, Uri, Documents>]
      : never
    : never;

/** The `schemas` option by URI. A schema is known by its key and by its id. */
export type ByUri<Schemas> = Schemas extends readonly (infer Schema)[]
  ? ById<Schema>
  : string extends keyof Schemas
    ? unknown
    : ById<Schemas[keyof Schemas]> & { [Uri in keyof Schemas & string as WithoutHash<Uri>]: Schemas[Uri] };

type ById<Schemas> = { [Schema in Schemas as IdOf<Schema>]: Schema };

type IdOf<Schema> = Schema extends { $id: infer Id extends string } | { id: infer Id extends string }
  ? string extends Id
    ? never
    : WithoutHash<Id>
  : never;

type WithoutHash<Uri extends string> = Uri extends `${infer Rest}#` ? Rest : Uri;

/** RFC 3986, section 5.2, for the usual forms of a relative reference. */
type Resolved<Ref extends string, Base extends string> = Ref extends `${string}:${string}`
  ? Ref
  : Ref extends `/${string}`
    ? Base extends `${infer Scheme}://${infer Host}/${string}`
      ? `${Scheme}://${Host}${Ref}`
      : Ref
    : Below<Ref, FolderOf<Base>>;

type Below<Ref extends string, Folder extends string> = Ref extends `./${infer Rest}`
  ? Below<Rest, Folder>
  : Ref extends `../${infer Rest}`
    ? Below<Rest, Folder extends `${infer Path}/` ? FolderOf<Path> : ''>
    : `${Folder}${Ref}`;

type FolderOf<Uri extends string> = Uri extends `${infer Head}/${infer Rest}` ? `${Head}/${FolderOf<Rest>}` : '';

type AtFragment<Resource, Fragment> = Fragment extends ''
  ? Resource
  : Fragment extends `/${infer Path}`
    ? Walk<Resource, Path>
    : unknown;

type Walk<Node, Path extends string> = Path extends `${infer Token}/${infer Rest}`
  ? Walk<Child<Node, Unescaped<Token>>, Rest>
  : Child<Node, Unescaped<Path>>;

type Child<Node, Name> = Name extends keyof Node ? Node[Name] : unknown;

type Unescaped<Token extends string> = Token extends `${infer Head}~${infer Digit extends 0 | 1}${infer Tail}`
  ? `${Head}${Digit extends 0 ? '~' : '/'}${Unescaped<Tail>}`
  : Token;
