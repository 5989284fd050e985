import { childOf } from '../../json/pointer.js';
import type { Keyword } from '../dialects/dialect.js';
import { flag, record } from './operands.js';
import { contextSource, dataSource } from './sources.js';

export const dataAt: Keyword = {
  holds: (operand) => [[['schema'], childOf(operand, 'schema')]],
  lower(operand, keywordContext) {
    const {
      pointer,
      context,
      schema = true,
      required = false,
    } = record(operand, ['pointer', 'context', 'schema', 'required'], keywordContext);
    if ((pointer === undefined) === (context === undefined))
      keywordContext.expect('given either "pointer" or "context"');
    keywordContext.add({
      kind: 'lookup',
      source:
        pointer === undefined
          ? contextSource(context, keywordContext, 'context')
          : dataSource(pointer, keywordContext, 'pointer'),
      node: keywordContext.question(schema, 'schema'),
      required: flag(required, keywordContext, 'required'),
    });
  },
};
