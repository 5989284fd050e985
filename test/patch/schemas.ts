export const object = (properties, more?) => ({ type: 'object', properties, ...more });
export const listOf = (items, more?) => ({ type: 'array', items, ...more });
export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const id = { type: 'integer', readOnly: true };
export const secret = { type: 'string', writeOnly: true };
