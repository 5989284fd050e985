import { childOf } from '../../json/pointer.js';
import type { SchemaLocation } from '../../schema/references/registry.js';
import { inOneLanguage } from './extensions.js';

const MAX_TITLE_LENGTH = 40;

/** `people-list` and `people list` as `PeopleList`. */
export function titleCase(words: string): string {
  return words.replace(/(?:^|[^\p{L}\d]+)([\p{L}\d]?)/gu, (_, first: string) => first.toUpperCase());
}

/** The name under which a schema is defined, or that of its file or URI where it has no title. */
export function definedName({ pointer, schema }: SchemaLocation): string | undefined {
  const name = /(?:\/(?:schemas|\$defs|definitions)|#)\/([^/]+)$/.exec(pointer)?.[1];
  // A bundle defines each schema under its URI, which is no more of a name there than in `$id`.
  if (name !== undefined) return name.includes(':') ? (titleOf(schema) ?? name) : name;
  if (!pointer.endsWith('#')) return undefined;
  // The `types` option names a schema as a definition does.
  return (pointer.startsWith('type:') ? undefined : titleOf(schema)) ?? stemOf(pointer);
}

export function ownName({ schema }: SchemaLocation): string | undefined {
  const id = childOf(schema, '$id');
  return titleOf(schema) ?? (typeof id === 'string' ? stemOf(id) : undefined);
}

function titleOf(schema: unknown): string | undefined {
  const title = inOneLanguage(childOf(schema, 'title'), undefined);
  // Nothing would be left of a title in another script.
  const isUsable = typeof title === 'string' && title.length <= MAX_TITLE_LENGTH && /[a-z\d]/i.test(title);
  return isUsable ? titleCase(title) : undefined;
}

function stemOf(uri: string): string | undefined {
  return uri
    .split(/[/:#]/)
    .findLast(Boolean)
    ?.replace(/(?:\.schema)?\.(?:json|ya?ml)$/, '');
}

/** In the characters that OpenAPI allows for a component. */
export function componentName(wanted: string): string {
  return (
    wanted
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replace(/[^\w.-]+/g, '_') || 'Schema'
  );
}

/** Hands out `wanted`, `wanted2`, `wanted3` and so on, each at most once. */
export class Numbering {
  readonly #counts = new Map<string, number>();

  next(wanted: string, isFree: (name: string) => boolean): string {
    for (let count = (this.#counts.get(wanted) ?? 0) + 1; ; count++) {
      const name = count === 1 ? wanted : `${wanted}${count}`;
      this.#counts.set(wanted, count);
      if (isFree(name)) return name;
    }
  }
}
