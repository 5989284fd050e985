import type { Container } from '../../json/value.js';
import type { ApplicableSchemas } from '../../schema/analysis/applicable.js';

/** A constructor that returns its argument lets a subclass put a private field on any object. */
class Given {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is the purpose of this class.
    return object;
  }
}

/**
 * Marks the containers of a resource's view with their schemas. Nothing else can see a private field, and with a map
 * in its place a small patch on a large resource takes twice as long.
 */
export class ViewMark extends Given {
  #schemas: ApplicableSchemas;

  private constructor(container: Container, schemas: ApplicableSchemas) {
    super(container);
    this.#schemas = schemas;
  }

  static set(container: Container, schemas: ApplicableSchemas): void {
    if (#schemas in container) container.#schemas = schemas;
    else new ViewMark(container, schemas);
  }

  /** `undefined` for anything but a container of a view. */
  static get(value: unknown): ApplicableSchemas | undefined {
    return typeof value === 'object' && value !== null && #schemas in value ? value.#schemas : undefined;
  }
}
