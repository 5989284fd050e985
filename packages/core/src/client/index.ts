export { contract } from '../contract/contract.js';
export { createClient } from './create-client.js';
export type { Answer } from './types/answer.js';
export type { CallOptions, Client, ClientOptions } from './types/client.js';
export type { Input } from './types/input.js';
