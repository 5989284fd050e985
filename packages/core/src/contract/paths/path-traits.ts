import type { Contract } from '../contract.js';
import type { PathStyles } from './adjacent-variables.js';

/** On a path parameter of a document: its value may hold slashes. */
export const MULTI_SEGMENT_EXTENSION = 'x-multi-segment';

/** What a contract says of its path, beyond the key. */
export interface PathTraits {
  styles?: PathStyles;
  /** The variable that the document lets span segments. */
  multiSegment?: string;
}

export function pathTraitsOf({ styles, document }: Contract): PathTraits {
  return {
    styles: styles?.params,
    multiSegment: document?.multiSegment,
  };
}
