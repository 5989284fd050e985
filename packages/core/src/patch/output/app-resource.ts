import { childOf, type Token } from '../../json/pointer.js';
import { type Container, isContainer, isPlainObject, type JsonObject, setProperty } from '../../json/value.js';
import { jsonFormOf } from '../apply/json-form.js';
import type { ChangeTracker } from '../result/change-tracker.js';
import type { Decoder } from './decoder.js';

/** The resource, or one place in it, in each of its forms. */
interface Forms {
  /** As the app gave it. */
  stored: unknown;
  /** On the wire, without and with the patch. */
  encoded: unknown;
  patched: unknown;
  /** In the dry run, which knows what the patch left alone. */
  before: unknown;
  after: unknown;
}

type Children = (token: Token) => Decoder;

/** Builds the patched resource as the app holds it: what the patch wrote is decoded, and the rest is as it was stored. */
export class AppResource {
  readonly #path: Token[] = [];

  constructor(private readonly changes: ChangeTracker) {}

  build(forms: Omit<Forms, 'before' | 'after'>, decoder: Decoder): unknown {
    const { before, after } = this.changes;
    return isContainer(after) && after === before ? forms.stored : this.#valueOf({ ...forms, before, after }, decoder);
  }

  #valueOf(forms: Forms, decoder: Decoder): unknown {
    const { before, after, patched } = forms;
    const isEdit = isContainer(after) && isContainer(patched) && this.changes.isEditOf(before, after);
    const children = isEdit ? decoder.within(patched, this.#path) : undefined;
    if (!children) return decoder.decode(patched, this.#path);
    const [stored, encoded] = [jsonFormOf(forms.stored), jsonFormOf(forms.encoded)];
    const opened = { stored, encoded, patched: jsonFormOf(patched), before, after };
    return Array.isArray(after) ? this.#itemsOf(opened, children) : this.#propertiesOf(opened, decoder, children);
  }

  #itemsOf(forms: Forms, children: Children): unknown[] {
    const { stored, before, after } = forms as Record<keyof Forms, unknown[]>;
    return Array.from(this.changes.sourcesOf(before, after), (source, index) =>
      source !== undefined && Object.is(before[source], after[index])
        ? stored[source]
        : this.#childOf(forms, index, source, children(index)),
    );
  }

  #propertiesOf(forms: Forms, decoder: Decoder, children: Children): JsonObject {
    const { stored, before, after } = forms as Record<keyof Forms, JsonObject>;
    const redecoded = decoder.redecoded?.(forms.encoded as Container, forms.patched as Container);
    const object = { ...stored };
    for (const name of Object.keys(before)) if (!Object.hasOwn(after, name)) delete object[name];
    for (const name of Object.keys(after)) {
      const isKept = this.changes.isUntouched(before, after, name);
      const child = isKept ? redecoded?.(name) : children(name);
      if (!child) continue;
      const value = this.#childOf(forms, name, isKept ? undefined : name, child);
      if (value === undefined) delete object[name];
      else setProperty(object, name, value);
    }
    return isPlainObject(stored) ? object : Object.setPrototypeOf(object, Object.getPrototypeOf(stored));
  }

  /** `former` is the key that the child had, unless it is to be decoded as a new value. */
  #childOf(
    { stored, encoded, patched, before, after }: Forms,
    token: Token,
    former: Token | undefined,
    decoder: Decoder,
  ) {
    const old = (parent: unknown) => (former === undefined ? undefined : childOf(parent, former));
    const now = { patched: childOf(patched, token), after: childOf(after, token) };
    this.#path.push(token);
    const value = this.#valueOf({ stored: old(stored), encoded: old(encoded), before: old(before), ...now }, decoder);
    this.#path.pop();
    return value;
  }
}
