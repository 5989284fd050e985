// The names that the writer and the reader of documents share. The extensions hold what OpenAPI 3.1 can't say, so
// that a written document gives the same results when it is read back. Other tools ignore them.

/** The methods that are properties of a Path Item in OpenAPI 3.1. */
export const OPERATION_METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** On a Path Item: the registered stand-in for OpenAPI 3.2's `additionalOperations`. */
export const OTHER_METHODS_EXTENSION = 'x-oai-additionalOperations';

/** On a Path Item: its path with `{name+}` for a parameter that spans segments. */
export const PATH_EXTENSION = 'x-routepact-path';

/** On an operation: the whole schemas of the parts of a request that say more than their parameters do. */
export const PARTS_EXTENSION = 'x-routepact-parts';

/** On a parameter or an encoding: a style that OpenAPI does not have there, or would read otherwise. */
export const STYLE_EXTENSION = 'x-routepact-style';

/** On a request body: the schema of the resource that the request patches. */
export const PATCH_EXTENSION = 'x-routepact-patch';

/** On a response that the contract did not declare. */
export const ADDED_EXTENSION = 'x-routepact-added';

/** On the document or an operation: options that change results. */
export const OPTIONS_EXTENSION = 'x-routepact-options';
export const RECORDED_OPTIONS = ['extensions', 'unknownProperties', 'readOnly', 'formats', 'defaults'] as const;
