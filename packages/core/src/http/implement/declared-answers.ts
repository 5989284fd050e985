import type { Contract, Responses } from '../../contract/contract.js';
import { type MediaType, parseMediaType } from '../../contract/media-type.js';
import { responseContentOf, statusKeyFor } from '../../contract/responses.js';
import { resolveStyles, type Style } from '../../contract/styles.js';

/** A value of `Content-Type`, read once. */
export interface ContentType {
  header: string;
  media: MediaType;
  /** The header for a body that is given as text, and so is sent in UTF-8. */
  forText: string;
}

export function contentTypeOf(header: string): ContentType {
  const forText = `${header.replace(/\s*;\s*charset=[^;]*/i, '')}; charset=utf-8`;
  return { header, media: parseMediaType(header), forText };
}

/** What a contract says about the writing of an answer with one status. */
export interface DeclaredAnswer {
  hasContent: boolean;
  /** The first media type that is declared. A range such as `image/*` is none. */
  contentType: ContentType | undefined;
  /** By lower-case name. */
  headerStyles: ReadonlyMap<string, Style>;
}

/** Works out each status of a contract when it is first answered with. */
export class DeclaredAnswers {
  readonly #responses: Responses;
  readonly #byStatus = new Map<number, DeclaredAnswer>();

  constructor({ responses = {} }: Contract) {
    this.#responses = responses;
  }

  for(status: number): DeclaredAnswer {
    return this.#byStatus.get(status) ?? this.#add(status);
  }

  #add(status: number): DeclaredAnswer {
    const key = statusKeyFor(this.#responses, status);
    const { content = {}, styles } = responseContentOf(key === undefined ? null : this.#responses[key]);
    const types = Object.keys(content).map(contentTypeOf);
    const headerStyles = [...resolveStyles(styles?.headers, 'simple')];
    const declared = {
      hasContent: types.length > 0,
      contentType: types.find(({ media }) => !media.type.includes('*')),
      headerStyles: new Map(headerStyles.map(([name, style]) => [name.toLowerCase(), style])),
    };
    this.#byStatus.set(status, declared);
    return declared;
  }
}
