export { type LoadOptions, loadOpenApi } from './loading.js';
export type { OpenApiWarning } from './reading/diagnostics.js';
export { type DocumentOptions, type OpenApiDocument, toOpenApi } from './writing/document.js';
