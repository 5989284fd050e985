import type { Binary, JsonType, OpenRange, StreamType, TextType } from '../../contract/media-type-patterns.js';
import type { Exact, Ranged, Status, StatusesOf } from '../../contract/statuses.js';
import type { Problem } from '../../problem/request-problem.js';
import type { Received } from './values.js';

/** What a call resolves to. A test of `status` narrows `body`. */
export type Answer<Contract, Options = unknown> = Contract extends { responses: infer Responses }
  ? string extends keyof Responses
    ? AnswerWith<number, unknown>
    :
        | Declared<Responses, Refusals<Contract>, Options>
        | Undeclared<Exclude<Status<3 | 4 | 5>, Covered<keyof Responses>>>
  : 'responses' extends keyof Contract
    ? AnswerWith<number, unknown>
    : Undeclared<Status>;

interface AnswerWith<Status, Body> {
  status: Status;
  body: Body;
  headers: Headers;
  /** Its body has been read, or is being read by `body`. */
  response: Response;
}

/** The statuses with which Routepact refuses a request. */
type ProblemStatus = 400 | 401 | 403 | 404 | 405 | 409 | 413 | 415 | 422;

/** Those that may hold a problem even where the contract declares another body. */
type Refusals<Contract> =
  | ([keyof Contract & ('params' | 'query' | 'headers' | 'cookies' | 'body' | 'patch')] extends [never] ? never : 400)
  | ([keyof Contract & ('body' | 'patch')] extends [never] ? never : 413 | 415)
  | ('patch' extends keyof Contract ? 409 | 422 : never)
  | ('security' extends keyof Contract ? 401 | 403 : never);

type Covered<Key> = 'default' extends Key ? Status : Exact<Key> | Ranged<Key>;

/** Beside a declared success, `default` describes the errors. */
type Others<All> = Status<[Extract<Exact<All> | Ranged<All>, Status<2>>] extends [never] ? 2 | 3 | 4 | 5 : 3 | 4 | 5>;

type Declared<Responses, Refused, Options> = {
  [Key in keyof Responses]-?: Split<
    StatusesOf<Key, keyof Responses, Others<keyof Responses>>,
    BodyOf<Responses[Key], Options>,
    Refused,
    Problem
  >;
}[keyof Responses];

type Undeclared<Statuses> =
  Some<Extract<Statuses, ProblemStatus>, Problem> | Some<Exclude<Statuses, ProblemStatus>, unknown>;

type Split<Statuses, Body, Special, Also> =
  Some<Exclude<Statuses, Special>, Body> | Some<Extract<Statuses, Special>, Body | Also>;

type Some<Statuses, Body> = [Statuses] extends [never] ? never : AnswerWith<Statuses, Body>;

type BodyOf<Response, Options> = 0 extends 1 & Response
  ? unknown
  : Response extends null
    ? undefined
    : Response extends { content: infer Content }
      ? { [Type in keyof Content]: ReadAs<Type, Content[Type], Options> }[keyof Content]
      : Response extends { headers: object }
        ? undefined
        : Received<Response, Options>;

type ReadAs<Type, Schema, Options> = string extends Type
  ? unknown
  : Type extends JsonType
    ? Received<Schema, Options>
    : Schema extends Binary
      ? Blob
      : Type extends OpenRange
        ? unknown
        : Type extends StreamType
          ? Items<Received<Schema, Options>>
          : Type extends TextType
            ? string
            : Blob;

type Items<List> = AsyncIterable<List extends readonly (infer Item)[] ? Item : unknown>;
