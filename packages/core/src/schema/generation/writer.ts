import { getOrCreate } from '../../json/get-or-create.js';
import { Kind } from '../../json/value.js';
import { LIGHT } from '../evaluation/cost.js';
import type { Check, Evaluator } from '../evaluation/evaluator.js';
import { locationIn } from '../evaluation/instance-location.js';
import { optimise } from '../passes/optimise.js';
import type { Node } from '../plan/node.js';
import { type Code, js, NO_CODE, Unit } from './code.js';
import { writeSteps } from './steps.js';

/** The value that a piece of code checks. */
export interface Subject {
  readonly value: Code;
  /** An expression for its `InstanceLocation`, which is only evaluated where it is passed on. */
  readonly location: Code;
  /** The bits of `Kind` that the value can still have here. */
  readonly kinds: number;
  /** The statement to run when the check fails. */
  readonly fail: Code;
  /** The object without inherited properties, once a statement in this block has named it. */
  own?: Code;
  /** The check may fail without the whole failing, as that of an `if` or of a branch does. */
  readonly isQuestion?: boolean;
}

/** The subject of a whole function `(value, location)`. */
export const PARAMETER: Subject = {
  value: js`value`,
  location: js`location`,
  kinds: Kind.any,
  fail: js`return false;`,
};

/** V8 optimises small functions sooner, and very large ones never. */
const MAX_WEIGHT = 400;
const ALWAYS_INLINED_WEIGHT = 4;

/** Writes the statements of one function. A check is code that falls through, or runs its subject's `fail`. */
export class Writer extends Unit {
  readonly #callees = new Map<unknown, Code>();
  #weight = 0;
  #depth = 0;

  constructor(readonly run: Evaluator) {
    super();
  }

  body(node: Node): Code {
    return this.#inline(node, { ...PARAMETER });
  }

  entryBody(root: Node): Code {
    const subject = { ...PARAMETER, location: js`undefined` };
    return this.run.costs.of(root).memo === 'none' ? this.#inline(root, subject) : this.#call(root, subject);
  }

  override evaluate<Result>(code: Code): Result {
    return super.evaluate(js`${[...this.#callees.values()].map((name) => js`let ${name};`)}${code}`);
  }

  check(node: Node, subject: Subject): Code {
    if (node.steps.length === 0) return NO_CODE;
    const { memo, weight } = this.run.costs.of(node);
    const fits = weight <= ALWAYS_INLINED_WEIGHT || (weight <= LIGHT && (this.#depth > 0 || this.#weight < MAX_WEIGHT));
    if (memo !== 'none' || !fits) return this.#call(node, subject);
    if (this.#depth++ === 0) this.#weight += weight;
    const code = js`{${this.#inline(node, { ...subject })}}`;
    this.#depth--;
    return code;
  }

  /** A block for a node that an optimisation made. Its own steps stay in this function. */
  checkHere(node: Node, subject: Subject): Code {
    const [only] = node.steps;
    if (only?.kind === 'all' && node.steps.length === 1) return js`{${this.check(only.node, subject)}}`;
    return js`{${this.#inline(node, { ...subject })}}`;
  }

  /** Calls a function whose body `write` generates when it is first reached. */
  callLater(write: (writer: Writer, subject: Subject) => Code, subject: Subject): Code {
    const make = checkMaker(write, this.run);
    return this.#callLinked(make, js`${this.constant(make)}()`, subject);
  }

  /** The subject for the child at `key`, whose value the caller puts in `value`. */
  child(parent: Subject, key: Code, value: Code): Subject {
    const location = this.run.tracksLocations
      ? js`${this.constant(locationIn)}(${parent.location},${key},${value})`
      : js`undefined`;
    return { value, location, kinds: Kind.any, fail: parent.fail };
  }

  /** Runs `then` where the node matches, and goes on either way. */
  when(node: Node, subject: Subject, then: Code): Code {
    const label = this.name();
    return js`${label}:{${this.check(node, { ...subject, fail: js`break ${label};`, isQuestion: true })}${then}}`;
  }

  #inline(node: Node, subject: Subject): Code {
    return writeSteps(optimise(node, subject.kinds, this.run.costs), subject, this);
  }

  #call(node: Node, subject: Subject): Code {
    return this.#callLinked(node, js`${this.constant(this.run)}.checkOf(${this.constant(node)})`, subject);
  }

  #callLinked(key: unknown, link: Code, { value, location, fail }: Subject): Code {
    const callee = getOrCreate(this.#callees, key, () => this.name());
    return js`if(!(${callee}??=${link})(${value},${location}))${fail}`;
  }
}

/** Outside the class, so that the function which it returns keeps no writer alive. */
function checkMaker(write: (writer: Writer, subject: Subject) => Code, run: Evaluator): () => Check {
  return () => {
    const writer = new Writer(run);
    return writer.evaluate(js`return(function check(value,location){${write(writer, PARAMETER)}return true;});`);
  };
}
