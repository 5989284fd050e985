// The errors of express-openapi-validator, by name and shape, since apps test for them and clients read them.

export interface ValidationErrorItem {
  path: string;
  message: string;
  errorCode?: string;
}

interface Details {
  path?: string;
  message?: string;
  overrideStatus?: number;
  headers?: { Allow?: string };
  errors?: ValidationErrorItem[];
}

export class HttpError extends Error {
  status: number;
  path?: string;
  headers?: Details['headers'];
  errors: ValidationErrorItem[];

  constructor({
    name,
    status,
    overrideStatus,
    path,
    message,
    headers,
    errors,
  }: Details & { name: string; status: number }) {
    super(message);
    this.name = name;
    this.status = overrideStatus ?? status;
    this.path = path;
    this.headers = headers;
    this.errors = errors ?? [{ path, message } as ValidationErrorItem];
  }

  /** An error of the class for `status`. For a status that has none, it is a 500. */
  static create(details: Details & { status: number }): HttpError {
    return new (BY_STATUS.get(details.status) ?? InternalServerError)(details);
  }
}

export class BadRequest extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Bad Request', status: 400 });
  }
}

export class Unauthorized extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Unauthorized', status: 401 });
  }
}

export class Forbidden extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Forbidden', status: 403 });
  }
}

export class NotFound extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Not Found', status: 404 });
  }
}

export class MethodNotAllowed extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Method Not Allowed', status: 405 });
  }
}

export class NotAcceptable extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Not Acceptable', status: 406 });
  }
}

export class RequestEntityTooLarge extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Request Entity Too Large', status: 413 });
  }
}

export class UnsupportedMediaType extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Unsupported Media Type', status: 415 });
  }
}

export class InternalServerError extends HttpError {
  constructor(details: Details) {
    super({ ...details, name: 'Internal Server Error', status: 500 });
  }
}

const BY_STATUS = new Map([
  [400, BadRequest],
  [401, Unauthorized],
  [403, Forbidden],
  [404, NotFound],
  [405, MethodNotAllowed],
  [406, NotAcceptable],
  [413, RequestEntityTooLarge],
  [415, UnsupportedMediaType],
]);

export const errorClasses = {
  BadRequest,
  Unauthorized,
  Forbidden,
  NotFound,
  MethodNotAllowed,
  NotAcceptable,
  RequestEntityTooLarge,
  UnsupportedMediaType,
  InternalServerError,
};
