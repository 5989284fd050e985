export const object = (properties, more?) => ({ type: 'object', properties, ...more });
export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const person = object(
  { id: integer, name: string, password: { ...string, writeOnly: true } },
  { required: ['id'] },
);
export const good = { id: 1, name: 'Zoë' };
export const bad = { id: 1, name: 'Zoë', password: 'hunter2' };
export const LEAK = ['body /password writeOnly'];
export const JSON_TYPE = { 'content-type': 'application/json' };
