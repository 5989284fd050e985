import type { JsonObject } from '../../../json/value.js';
import { type Describe, listOf, literalOf, marksIn, objectOf } from './outliner.js';

interface Annotated {
  annotations: Record<symbol, unknown>;
}

interface Signature extends Annotated {
  name: PropertyKey;
  type: EffectAst;
  isOptional: boolean;
}

export interface EffectAst extends Annotated {
  _tag: string;
  literal: unknown;
  from: EffectAst;
  types: EffectAst[];
  typeParameters: EffectAst[];
  propertySignatures: Signature[];
  indexSignatures: Signature[];
  elements: Signature[];
  rest: Signature[];
  f(): EffectAst;
}

const JSON_SCHEMA = Symbol.for('effect/annotation/JSONSchema');

const SCALARS: Record<string, JsonObject> = {
  StringKeyword: { type: 'string' },
  TemplateLiteral: { type: 'string' },
  NumberKeyword: { type: 'number' },
  BooleanKeyword: { type: 'boolean' },
};

export const describeEffect: Describe<EffectAst> = (ast, outline) => {
  const keywords = structureOf(ast, outline);
  return keywords && { ...keywords, ...marksOf(ast) };
};

function marksOf({ annotations }: Annotated): JsonObject {
  return marksIn(annotations[JSON_SCHEMA]);
}

const structureOf: Describe<EffectAst> = (ast, outline) => {
  const partOf = (signature: Signature) => ({ ...outline(signature.type), ...marksOf(signature) });
  switch (ast._tag) {
    case 'Literal':
      return literalOf(ast.literal);
    case 'TypeLiteral': {
      const fields = Object.fromEntries(ast.propertySignatures.map((signature) => [signature.name, signature]));
      const others = ast.indexSignatures.map(({ type }) => outline(type));
      return objectOf(fields, partOf, others.length > 0 ? { anyOf: others } : undefined, (field) => !field.isOptional);
    }
    case 'TupleType':
      return listOf(ast.elements.map(partOf), ast.rest.length > 0 ? { anyOf: ast.rest.map(partOf) } : undefined);
    case 'Union':
      return { anyOf: ast.types.filter(({ _tag }) => _tag !== 'UndefinedKeyword').map(outline) };
    case 'Refinement':
    case 'Transformation':
      return outline(ast.from);
    case 'Suspend':
      return outline(ast.f());
    case 'Declaration':
      return ast.typeParameters.length > 0 ? undefined : {};
    default:
      return SCALARS[ast._tag] ?? {};
  }
};
