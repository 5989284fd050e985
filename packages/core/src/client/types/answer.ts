import type { Problem } from '../../problem/request-problem.js';
import type { Binary, JsonType, OpenRange, StreamType, TextType } from './media-types.js';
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

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Numbered<Text> = Text extends `${infer Value extends number}` ? Value : never;
// Only literals narrow: beside `number`, a test for 200 would rule nothing out.
type Status<First extends number = 2 | 3 | 4 | 5> = Numbered<`${First}${Digit}${Digit}`>;

/** The statuses with which Routepact refuses a request. */
type ProblemStatus = 400 | 401 | 403 | 404 | 405 | 409 | 413 | 415 | 422;

/** Those that may hold a problem even where the contract declares another body. */
type Refusals<Contract> =
  | ([keyof Contract & ('params' | 'query' | 'headers' | 'cookies' | 'body' | 'patch')] extends [never] ? never : 400)
  | ([keyof Contract & ('body' | 'patch')] extends [never] ? never : 413 | 415)
  | ('patch' extends keyof Contract ? 409 | 422 : never)
  | ('security' extends keyof Contract ? 401 | 403 : never);

type Exact<Key> = Key extends number | string ? Numbered<`${Key}`> : never;
type Ranged<Key> = Key extends `${infer First extends number}${'XX' | 'xx'}` ? Status<First> : never;
type Covered<Key> = 'default' extends Key ? Status : Exact<Key> | Ranged<Key>;

/** The statuses that a key stands for: a status goes before its range, and that before `default`. */
type StatusesOf<Key, All> = Key extends 'default'
  ? Exclude<
      Status<[Extract<Exact<All> | Ranged<All>, Status<2>>] extends [never] ? 2 | 3 | 4 | 5 : 3 | 4 | 5>,
      Exact<All> | Ranged<All>
    >
  : Exact<Key> | Exclude<Ranged<Key>, Exact<All>>;

type Declared<Responses, Refused, Options> = {
  [Key in keyof Responses]-?: Split<
    StatusesOf<Key, keyof Responses>,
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
