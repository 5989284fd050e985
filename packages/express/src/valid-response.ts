import type { BodyFor } from '@routepact/core/internal';
import type { Response } from 'express';

/** A response whose `json` takes what the contract declares: after `status(code)`, what it declares for that code. */
export type ValidResponse<Given, Status extends number = number, Bound = unknown> = {
  status<Code extends number>(code: Code): ValidResponse<Given, Code, Bound>;
  /** Text and bytes are checked only when they are sent. */
  send(body: string | Uint8Array): ValidResponse<Given, Status, Bound>;
} & Response<BodyFor<Given, Status, Bound>>;
