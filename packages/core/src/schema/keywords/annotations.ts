import { nearestName } from '../../json/spelling.js';
import { copyOf, isObject } from '../../json/value.js';
import type { Keyword } from '../dialects/dialect.js';
import type { KeywordContext } from '../lowering/keyword-context.js';
import { en } from '../messages/en.js';
import { data } from './operands.js';

function annotation(lower: Keyword['lower']): Keyword {
  return { annotates: true, lower };
}

function isTexts(operand: unknown): operand is Record<string, string> {
  return isObject(operand) && Object.values(operand).every((text) => typeof text === 'string');
}

function checkText(operand: unknown, context: KeywordContext): void {
  if (typeof operand !== 'string') context.ignore(`"${context.keyword}" must be a string.`);
}

export const anything = annotation(() => {});

export const text = annotation(checkText);

export const localText = annotation((operand, context) => {
  if (!isTexts(operand)) checkText(operand, context);
  else if (!context.options.extensions)
    context.ignore(`"${context.keyword}" by language is an extension. Turn it on with extensions: true.`);
});

export function flag(name: 'readOnly' | 'writeOnly'): Keyword {
  return annotation((operand, context) => {
    if (typeof operand !== 'boolean') context.expect('true or false');
    if (operand) context.annotate({ [name]: true });
  });
}

export const defaultValue = annotation((operand, context) => {
  if (Object.prototype.toString.call(operand) === '[object AsyncFunction]')
    context.expect('a value, or a function that is not async');
  context.annotate({
    makeDefault: typeof operand === 'function' ? (operand as () => unknown) : copier(data(operand, context)),
  });
});

function copier(value: unknown): () => unknown {
  return () => copyOf(value);
}

export const errorMessage = annotation((operand, context: KeywordContext) => {
  if (typeof operand !== 'string' && !isTexts(operand)) context.expect('a string, or strings by keyword');
  const known = [...context.dialect.keywords.keys(), ...Object.keys(en)];
  for (const key of typeof operand === 'string' ? [] : Object.keys(operand)) {
    if (known.includes(key)) continue;
    const near = nearestName(key, known);
    const remedy = near ? `Did you mean "${near}"?` : "A member's message goes in that member's schema.";
    context.ignore(`"errorMessage" is keyed by keyword, and ${JSON.stringify(key)} is none. ${remedy}`, key);
  }
  context.annotate({ errorMessage: operand });
});

export const enumNames = annotation((operand, context: KeywordContext) => {
  if (!Array.isArray(operand) || !operand.every((name) => typeof name === 'string' || isTexts(name))) {
    context.expect('a list of names, each a string or strings by language');
  }
  const values = context.schema.enum;
  if (Array.isArray(values) && values.length !== operand.length) {
    context.ignore(`"enumNames" has ${operand.length} names for ${values.length} values. Give each value one.`);
  }
});
