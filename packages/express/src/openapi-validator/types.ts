import type { SecurityHandlers as Handlers, Loose, UploadedFile, ValidatorOptions } from '@routepact/core/internal';
import type { NextFunction, Request, Response } from 'express';

export type OpenApiValidatorOpts = ValidatorOptions<Request>;
export type SecurityHandlers = Handlers<Request>;

export interface OpenApiRequestMetadata {
  expressRoute: string;
  openApiRoute: string;
  /** Converted by their schemas once the request has been checked. */
  pathParams: Record<string, Loose>;
  /** The Operation Object. */
  schema: Loose;
  /** Tells the documents of one process apart. */
  serial: number;
}

export interface OpenApiRequest extends Request {
  openapi?: OpenApiRequestMetadata;
}

export type OpenApiRequestHandler = (req: OpenApiRequest, res: Response, next: NextFunction) => unknown;

// Apps get these from @types/multer, which express-openapi-validator installs. Where both are there, they merge.
declare global {
  namespace Express {
    namespace Multer {
      interface File extends UploadedFile {}
    }

    interface Request {
      file?: Multer.File | undefined;
      files?: { [fieldname: string]: Multer.File[] } | Multer.File[] | undefined;
    }
  }
}
