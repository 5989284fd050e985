import { holdsBigint } from '../../json/bigints.js';
import { indexOf, pointerOf, type Token, tokensOf } from '../../json/pointer.js';
import { type Container, isContainer, isObject, mapChildren } from '../../json/value.js';
import { ApplicableSchemas } from '../../schema/analysis/applicable.js';
import { codecsAt, leavesBigintsToLibrary } from '../../schema/transform/codecs/places.js';
import type { PatchPrecheck } from './precheck.js';

/**
 * A parser knows no schema, so it has kept the digits of every large integer. This leaves those that may end up under
 * an exact codec, and rounds or refuses the others, as `unsafeIntegers` says.
 */
export function limitBigints(body: unknown, isJsonPatch: boolean, precheck: PatchPrecheck): unknown {
  const { applicable, options } = precheck.schema;
  const path: Token[] = [];

  function visit(value: unknown, { possible }: ApplicableSchemas): unknown {
    if (leavesBigintsToLibrary(possible)) return value;
    if (isContainer(value)) return visitChildren(value, (token) => possible.child(token));
    if (typeof value !== 'bigint' || codecsAt(possible).some(({ isExact }) => isExact)) return value;
    if (options.unsafeIntegers !== 'round' && !precheck.full) precheck.refuse('unsafeInteger', pointerOf(path));
    return Number(value);
  }

  function visitChildren(parent: Container, schemasOf: (token: Token) => ApplicableSchemas): unknown {
    return mapChildren(parent, (child, token) => {
      path.push(token);
      const limited = visit(child, schemasOf(token));
      path.pop();
      return limited;
    });
  }

  if (!holdsBigint(body)) return body;
  if (!isJsonPatch || !Array.isArray(body)) return visit(body, applicable);
  return body.map((operation, index) => {
    if (!isObject(operation)) return operation;
    path[0] = index;
    const tokens = (typeof operation.path === 'string' && tokensOf(operation.path)) || [];
    const target = tokens.reduce(schemasBelow, applicable);
    return visitChildren(operation, (name) => (name === 'value' ? target : ApplicableSchemas.empty));
  });
}

/** A pointer does not say whether a token of digits names a property or an item. */
function schemasBelow({ possible }: ApplicableSchemas, token: string): ApplicableSchemas {
  if (leavesBigintsToLibrary(possible)) return possible;
  const index = token === '-' ? possible.tupleLength : indexOf(token);
  const property = possible.property(token);
  return index === undefined ? property : property.withAll(possible.item(index).given);
}
