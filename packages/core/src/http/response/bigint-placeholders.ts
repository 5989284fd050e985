import { isContainer } from '../../json/value.js';

/**
 * For JSON that a framework or the app writes, since `JSON.stringify` refuses a bigint. Each becomes a string that no
 * data can be taken for, and then its digits in the written text.
 */
export class BigintPlaceholders {
  readonly #prefix = crypto.randomUUID();

  insert(value: unknown): unknown {
    if (!isContainer(value)) return typeof value === 'bigint' ? `${this.#prefix}${value}` : value;
    if (Array.isArray(value)) return value.map((item) => this.insert(item));
    if (typeof value.toJSON === 'function') return value;
    return Object.fromEntries(Object.entries(value).map(([name, property]) => [name, this.insert(property)]));
  }

  resolve(text: string): string {
    return text.replace(new RegExp(`"${this.#prefix}(-?\\d+)"`, 'g'), '$1');
  }
}
