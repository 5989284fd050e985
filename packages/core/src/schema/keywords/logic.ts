import type { Keyword } from '../dialects/dialect.js';
import { schemas } from './operands.js';

export const allOf: Keyword = {
  holds: 'schemas',
  lower(operand, context) {
    for (const node of schemas(operand, context)) context.add({ kind: 'all', node });
  },
};

export const extendsSchemas: Keyword = {
  holds: 'schemas',
  lower(operand, context) {
    if (!Array.isArray(operand)) context.add({ kind: 'all', node: context.child(operand) });
    else if (operand.length > 0) allOf.lower(operand, context);
  },
};

function union(exclusive: boolean): Keyword {
  return {
    holds: 'schemas',
    lower: (operand, context) => context.add({ kind: 'union', exclusive, branches: schemas(operand, context) }),
  };
}

export const anyOf = union(false);
export const oneOf = union(true);

export const not: Keyword = {
  holds: 'schemas',
  lower: (operand, context) => context.add({ kind: 'not', node: context.question(operand) }),
};

export const condition: Keyword = {
  holds: 'schemas',
  lower(operand, context) {
    const [then, otherwise] = ['then', 'else'].map((name) =>
      context.schema[name] === undefined ? undefined : context.beside(name).child(context.schema[name]),
    );
    const evaluates = context.sibling('unevaluatedProperties') ?? context.sibling('unevaluatedItems');
    if (!then && !otherwise && evaluates === undefined)
      context.ignore('"if" does nothing without "then" or "else". Add one.');
    context.add({ kind: 'condition', when: context.question(operand), then, otherwise });
  },
};

/** `then` and `else`, which `if` reads. */
export const thenOrElse: Keyword = {
  holds: 'schemas',
  lower(operand, context) {
    context.child(operand);
    if (context.schema.if === undefined) context.ignore(`"${context.keyword}" does nothing without "if". Add it.`);
  },
};
