import { childOf } from '../../json/pointer.js';
import type { Keyword } from '../dialects/dialect.js';
import { flag, record } from './operands.js';
import { contextSource, dataSource } from './sources.js';

export const dataAt: Keyword = {
  holds: (operand) => [[['schema'], childOf(operand, 'schema')]],
  lower(operand, context) {
    const given = record(operand, ['pointer', 'context', 'schema', 'required'], context);
    const { pointer, context: inContext, schema = true, required = false } = given;
    if ((pointer === undefined) === (inContext === undefined)) context.expect('given either "pointer" or "context"');
    context.add({
      kind: 'lookup',
      source:
        pointer === undefined ? contextSource(inContext, context, 'context') : dataSource(pointer, context, 'pointer'),
      node: context.question(schema, 'schema'),
      required: flag(required, context, 'required'),
    });
  },
};
