// What express-openapi-validator 5 exports, so that an app moves by changing one import.
import { errorClasses as error, serdes } from '@routepact/core/internal';
import { middleware } from './middleware.js';
import { resolvers } from './resolvers.js';

export type { Format, HttpError, RouteMetadata, SerDes, ValidationErrorItem } from '@routepact/core/internal';
export type {
  OpenApiRequest,
  OpenApiRequestHandler,
  OpenApiRequestMetadata,
  OpenApiValidatorOpts,
  SecurityHandlers,
} from './types.js';
export { error, middleware, resolvers, serdes };

/** That package is CommonJS, so an ES module may import it whole as the default. */
const whole: {
  error: typeof error;
  middleware: typeof middleware;
  resolvers: typeof resolvers;
  serdes: typeof serdes;
} = { error, middleware, resolvers, serdes };
export default whole;
