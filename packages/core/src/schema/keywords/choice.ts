import { type JsonObject, Kind, ownProperty } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import { list, names } from './operands.js';

export const choice: Keyword = {
  appliesTo: Kind.object,
  lower(operand, context) {
    const groups = list(operand, context).map((group, index) => names(group, context, index));
    context.add({ kind: 'test', code: 'choice', appliesTo: Kind.object, params: { groups }, test: hasOneOf(groups) });
  },
};

function hasOneOf(groups: string[][]): (object: JsonObject) => boolean {
  const named = [...new Set(groups.flat())];
  return (object) => {
    const present = named.filter((name) => ownProperty(object, name) !== undefined);
    return groups.some((group) => group.length === present.length && group.every((name) => present.includes(name)));
  };
}
