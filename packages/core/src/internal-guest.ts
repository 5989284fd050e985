export { unwrapped } from './http/middleware/guarded.js';
