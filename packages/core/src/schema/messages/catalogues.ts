import type { SchemaOptions } from '../options.js';
import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { type Catalogues, createWording, type Wording } from './wording.js';

export const schemaCatalogues: Catalogues = { en, de, fr, es };

/** Words issues by the user's `messages`, then by their keywords' messages, then by `more` and our own. */
export function wordingFor(options: Pick<SchemaOptions, 'messages' | 'keywords'>, ...more: Catalogues[]): Wording {
  const ofKeywords = Object.entries(options.keywords ?? {}).map(([name, { message }]) => [name, message]);
  return createWording({ ...Object.fromEntries(ofKeywords), ...options.messages }, ...more, schemaCatalogues);
}
