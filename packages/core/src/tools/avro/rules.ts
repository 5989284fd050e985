import { isObject, type JsonObject, Kind } from '../../json/value.js';
import { constantsOf, kindsOf, propertyOf, requiredNames } from '../../schema/analysis/static.js';
import { conjuncts, possibleNodes, stepsOf } from '../../schema/analysis/walk.js';
import { createNode, type Node, type Step, type StepOf } from '../../schema/plan/node.js';
import { AVRO_NOTE } from './vocabulary.js';

/** All that applies to one value, once some of its unions have been decided. */
export class Rules {
  readonly nodes: Node[];
  /** Each step with the subschema that it stands in. */
  readonly steps = new Map<Step, Node>();
  /** One node with all those steps, for the functions of static analysis. */
  readonly whole: Node;
  /** The steps that the Avro type enforces. */
  readonly kept = new Set<Step>();

  constructor(
    starts: readonly Node[],
    readonly decided: readonly Step[] = [],
  ) {
    this.nodes = [...new Set(starts.flatMap(conjuncts))];
    for (const node of this.nodes) {
      for (const step of node.steps) if (step.kind !== 'all' && !decided.includes(step)) this.steps.set(step, node);
    }
    this.whole = createNode(starts[0].pointer, [...this.steps.keys()]);
  }

  /** The same for every reference to one subschema, whatever annotations stand beside it. */
  get key(): string {
    return [...new Set(this.steps.values())].map(({ id }) => id).join();
  }

  all<Name extends Step['kind']>(kind: Name): StepOf<Name>[] {
    return stepsOf([this.whole], kind);
  }

  keep(steps: readonly Step[]): void {
    for (const step of steps) this.kept.add(step);
  }

  /** What the note of `fromAvro` says, if it describes this type. */
  noteFor(type: string): JsonObject {
    const notes = this.nodes.map(({ source }) => source[AVRO_NOTE]).filter(isObject);
    const { type: _type, ...attributes } = notes.find((note) => note.type === type) ?? {};
    return attributes;
  }

  /** The kinds of value to hold. Without `type`, a schema that lists properties or items means an object or an array. */
  kinds(): number | undefined {
    const kinds = kindsOf(this.whole);
    if (!(kinds & Kind.nonJson)) return kinds;
    const implied =
      (this.all('properties').length > 0 ? Kind.object : 0) | (this.all('items').length > 0 ? Kind.array : 0);
    return implied || undefined;
  }

  /** A union whose branches decide the type. Any other only narrows a type that is known without it. */
  union(): StepOf<'union'> | undefined {
    const otherSteps = this.whole.steps.filter(({ kind }) => kind !== 'union');
    const others = createNode('', otherSteps);
    const isOpen = kindsOf(others) & Kind.nonJson && !others.steps.some(isStructure);
    const declared = new Set(this.all('properties').flatMap(({ named }) => [...named.keys()]));
    const addsStructure = (step: Step) =>
      step.kind === 'properties'
        ? step.rest || [...step.named.keys()].some((name) => !declared.has(name))
        : isStructure(step);
    const decides = ({ branches }: StepOf<'union'>) =>
      isOpen || branches.flatMap(possibleNodes).some(({ steps }) => steps.some(addsStructure));
    return this.all('union').find(decides);
  }
}

const isStructure = ({ kind }: Step) => kind === 'properties' || kind === 'items';

/** Whether no value can match two branches, by their types or by a tag. */
export function areDisjoint(branches: readonly Node[]): boolean {
  let seen = 0;
  for (const branch of branches) {
    if (seen & kindsOf(branch) & ~Kind.object) return false;
    seen |= kindsOf(branch);
  }
  const objects = branches.filter((branch) => kindsOf(branch) & Kind.object);
  const isTag = (name: string) => {
    const lists = objects.map((branch) => requiredNames(branch).has(name) && constantsOf(propertyOf(branch, name)));
    return lists.every(Boolean) && new Set(lists.flat()).size === lists.flat().length;
  };
  return objects.length <= 1 || [...requiredNames(objects[0])].some(isTag);
}
