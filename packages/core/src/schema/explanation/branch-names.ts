import { Kind } from '../../json/value.js';
import { kindsOf, requiredNames } from '../analysis/static.js';
import { conjuncts } from '../analysis/walk.js';
import type { Node, Step } from '../plan/node.js';
import { typeNames } from '../plan/type-names.js';

const DEFINITION = /\/(?:\$defs|definitions|schemas)\/([^/]+)$/;

/** What to call each branch in a message. The names use symbols, not words, so that they serve every language. */
export function branchNames(branches: readonly Node[]): string[] {
  const names = branches.map(nameOf);
  const isAmbiguous = (name: string) => name === '' || names.indexOf(name) !== names.lastIndexOf(name);
  return names.map((name, index) => (isAmbiguous(name) ? `${name} #${index + 1}`.trim() : name));
}

function nameOf(branch: Node): string {
  const nodes = conjuncts(branch);
  const title = nodes.map(({ source }) => source.title).find((text) => typeof text === 'string');
  const definition = nodes.map(({ pointer }) => DEFINITION.exec(pointer)?.[1]).find((name) => name !== undefined);
  if (title ?? definition) return (title ?? definition) as string;
  const required = [...requiredNames(branch)];
  if (required.length > 0) return `{ ${required.join(', ')} }`;
  const type = kindsOf(branch) === Kind.any ? [] : [typeNames(kindsOf(branch)).join('|')];
  return [...type, ...nodes.flatMap(({ steps }) => steps.flatMap(sketch))].join(' ');
}

const SIGNS = { minimum: '>=', maximum: '<=', exclusiveMinimum: '>', exclusiveMaximum: '<' };

function sketch(step: Step): string[] {
  if (step.kind === 'bound') return [`${SIGNS[step.code]} ${step.limit}`];
  if (step.kind === 'size') return [`(${step.code} ${step.limit})`];
  if (step.kind === 'pattern') return [`/${step.pattern.source}/`];
  if (step.kind === 'test') return [`(${step.params.format ?? `${step.code} ${step.params.multipleOf ?? ''}`.trim()})`];
  if (step.kind === 'enum')
    return [
      step.values
        .slice(0, 5)
        .map((value) => JSON.stringify(value))
        .join('|'),
    ];
  return step.kind === 'properties' && step.named.size > 0
    ? [`{ ${[...step.named.keys()].slice(0, 5).join(', ')} }`]
    : [];
}
