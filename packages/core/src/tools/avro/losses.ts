import { escapeToken, tokensOf } from '../../json/pointer.js';
import type { Warning } from '../../schema/issue.js';
import type { Node } from '../../schema/plan/node.js';

/** A constraint of a JSON Schema that its Avro type does not enforce. */
export interface Loss {
  keyword: string;
  schemaPointer: string;
  message: string;
}

export class Losses {
  readonly #byPointer = new Map<string, Loss>();

  add(
    { pointer }: Node,
    keyword: string,
    message = `Avro has nothing like "${keyword}" here, so it is dropped.`,
  ): void {
    const schemaPointer = `${pointer}/${escapeToken(keyword)}`;
    this.#byPointer.set(schemaPointer, { keyword, schemaPointer, message });
  }

  /** What the compiler passed over, such as an unknown keyword, may be a constraint too. */
  ignored(warnings: readonly Warning[]): void {
    for (const { schemaPointer, message } of warnings) {
      const keyword = tokensOf(schemaPointer.slice(schemaPointer.lastIndexOf('/')))?.[0] ?? '';
      this.#byPointer.set(schemaPointer, { keyword, schemaPointer, message });
    }
  }

  all(): Loss[] {
    return [...this.#byPointer.values()];
  }
}
