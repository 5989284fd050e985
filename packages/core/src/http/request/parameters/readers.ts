// A reader is made once for each part of a contract. It turns a request's text into the value that the checker validates.
export { cookieReader } from './cookie-reader.js';
export { type FormReader, formReader } from './form-reader.js';
export { headerReader } from './header-reader.js';
export type { ReaderSettings, Reading } from './parameter-reader.js';
export { pathReader } from './path-reader.js';
export { queryReader } from './query-reader.js';
