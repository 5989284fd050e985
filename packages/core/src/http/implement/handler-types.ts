import type { Auth, SchemesOf, UnknownGrant } from '../../contract/auth.js';
import type { Valid } from '../../contract/inference.js';
import type { JsonType, StreamType } from '../../contract/media-type-patterns.js';
import type { Sendable } from '../../contract/sendable.js';
import type { StatusesOf } from '../../contract/statuses.js';
import type { InferAs } from '../../schema/infer/infer.js';
import type { Under } from '../../schema/infer/view.js';
import type { AnyAnswer } from './answer.js';
import type { AnswerMistakes, Refusal } from './answer-mistakes.js';

/** The table's key for each name that a handler may have. */
type KeysByName<Table> = { [Key in keyof Table as Key | IdOf<Table[Key]>]: Key };

type IdOf<Contract> = Contract extends { operationId: infer Id extends string }
  ? string extends Id
    ? never
    : Id
  : never;

export type OperationName<Table> = keyof KeysByName<Table> & string;

/** The handler of the operation with this `operationId` or key. */
export type HandlerOf<Table, Name, Incoming, Options> = string extends keyof Table
  ? // biome-ignore lint/suspicious/noExplicitAny: as with `req.valid`, a table that is loaded at run time has no types
    Handler<any, Incoming, AnyAnswer>
  : KeysByName<Table>[Name & keyof KeysByName<Table>] extends infer Key extends keyof Table
    ? Handler<Input<Table[Key], Key, Options>, Incoming, AnswerTo<Table[Key], Options>>
    : never;

// biome-ignore lint/suspicious/noConfusingVoidType: a handler that answers through the framework returns nothing
type Handler<Given, Incoming, Result> = (valid: Given, incoming: Incoming) => Result | void | Promise<Result | void>;

type Entry<Own, Middleware> = Own | null | readonly [...Middleware[], Own | null];

/** A handler for each operation, under its `operationId` if it has one. */
export type HandlersOf<Table, Incoming, Middleware, Options> = {
  [Key in keyof Table as UsualName<Table, Key>]: Entry<HandlerOf<Table, Key, Incoming, Options>, Middleware>;
};

type UsualName<Table, Key extends keyof Table> = [IdOf<Table[Key]>] extends [never] ? Key : IdOf<Table[Key]>;

/**
 * The handlers that an app has given under `Names`, and those that are missing. To ask for one of two names for each
 * operation directly would take a union that doubles with each. `Given` is what the app wrote, and only words the errors.
 */
export type GivenHandlers<Table, Names extends PropertyKey, Given, Incoming, Middleware, Options> = {
  [Name in Names]: NoInfer<
    Name extends OperationName<Table>
      ? [MistakesOf<Table, Name, Given, Options>] extends [never]
        ? Entry<HandlerOf<Table, Name, Incoming, Options>, Middleware>
        : Refusal<Given[Name & keyof Given], MistakesOf<Table, Name, Given, Options>, Middleware>
      : `The table has no operation "${Name & string}"`
  >;
} & NoInfer<Missing<Table, Names>> &
  Inferred<Given>;

/** A place for tsc to infer `Given` from, which asks for nothing. */
type Inferred<Given> = [Given] extends [never] ? Given : unknown;

type MistakesOf<Table, Name, Given, Options> = string extends keyof Table
  ? never
  : Name extends keyof Given
    ? AnswerMistakes<
        Given[Name],
        AnswerTo<Table[KeysByName<Table>[Name & keyof KeysByName<Table>] & keyof Table], Options>
      >
    : never;

type Missing<Table, Names> = string extends keyof Table
  ? unknown
  : {
      [Key in keyof Table as [Extract<Key | IdOf<Table[Key]>, Names>] extends [never]
        ? UsualName<Table, Key>
        : never]: unknown;
    };

/** `auth` is there for every secured operation. A scheme whose handler's type is not known is taken to grant. */
type Input<Contract, Key, Options> = Valid<Contract, Options, Key> &
  (Contract extends { security: readonly [unknown, ...unknown[]] & (infer Requirements extends readonly unknown[]) }
    ? { auth: Auth<Requirements[number], HandlersFor<SchemesOf<Requirements[number]>, Options>> }
    : unknown);

type HandlersFor<
  Schemes extends PropertyKey,
  Options,
  Known = Options extends { security: infer Own } ? Own : unknown,
> = {
  [Scheme in Schemes]: Scheme extends keyof Known ? Known[Scheme] : () => UnknownGrant;
};

/** What a handler may return under a contract. */
export type AnswerTo<Contract, Options = unknown> = Contract extends { responses: infer Responses }
  ? string extends keyof Responses
    ? AnyAnswer
    : {
        [Key in keyof Responses]-?: AnswerFor<StatusesOf<Key, keyof Responses>, Responses[Key], Options>;
      }[keyof Responses]
  : AnyAnswer;

type AnswerFor<Status, Response, Options> = 0 extends 1 & Response
  ? Answer<Status, unknown>
  : Response extends null
    ? EmptyAnswer<Status>
    : Response extends { content: infer Content }
      ? Answer<
          Status,
          { [Type in keyof Content]: BodyAs<Type, Content[Type], Options> }[keyof Content],
          HeadersOf<Response, Options>
        >
      : Response extends { headers: object }
        ? EmptyAnswer<Status, HeadersOf<Response, Options>>
        : Answer<Status, Sendable<Sent<Response, Options>>>;

interface Answer<Status, Body, Headers = object> {
  status: Status;
  body: Body;
  headers?: Headers;
  /** Default: the first that the contract declares for the status. */
  mediaType?: string;
}

interface EmptyAnswer<Status, Headers = object> {
  status: Status;
  body?: undefined | null;
  headers?: Headers;
  mediaType?: undefined;
}

type Sent<Schema, Options, Given = never> = InferAs<Schema, Under<'response', Options>, Given>;

/** None is required, since middleware may set it, and a name may be in any letter case. */
type HeadersOf<Response, Options> = Response extends { headers: infer Schema }
  ? Partial<Sendable<Sent<Schema, Options, { type: 'object' }>>> & Record<string, unknown>
  : object;

type BodyAs<Type, Schema, Options> = Type extends JsonType
  ? Sendable<Sent<Schema, Options>>
  : Type extends StreamType
    ? Sent<Schema, Options> extends readonly (infer Item)[]
      ? Iterable<Sendable<Item>> | AsyncIterable<Sendable<Item>>
      : unknown
    : unknown;
