export { pointer } from '../json/pointer.js';
export { createJsonPatch, createMergePatch } from './apply/diff.js';
export { applyJsonPatch } from './apply/json-patch.js';
export { applyMergePatch } from './apply/merge-patch.js';
export type { JsonPatchOperation } from './apply/operations.js';
