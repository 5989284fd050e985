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

function checkText(operand: unknown, site: KeywordContext): void {
  if (typeof operand !== 'string') site.ignore(`"${site.keyword}" must be a string.`);
}

export const anything = annotation(() => {});

export const text = annotation(checkText);

export const localText = annotation((operand, site) => {
  if (!isTexts(operand)) checkText(operand, site);
  else if (!site.options.extensions)
    site.ignore(`"${site.keyword}" by language is an extension. Turn it on with extensions: true.`);
});

export function flag(name: 'readOnly' | 'writeOnly'): Keyword {
  return annotation((operand, site) => {
    if (typeof operand !== 'boolean') site.expect('true or false');
    if (operand) site.annotate({ [name]: true });
  });
}

export const defaultValue = annotation((operand, site) => {
  if (Object.prototype.toString.call(operand) === '[object AsyncFunction]')
    site.expect('a value, or a function that is not async');
  site.annotate({
    makeDefault: typeof operand === 'function' ? (operand as () => unknown) : copier(data(operand, site)),
  });
});

function copier(value: unknown): () => unknown {
  return () => copyOf(value);
}

export const errorMessage = annotation((operand, site: KeywordContext) => {
  if (typeof operand !== 'string' && !isTexts(operand)) site.expect('a string, or strings by keyword');
  const known = [...site.dialect.keywords.keys(), ...Object.keys(en)];
  for (const key of typeof operand === 'string' ? [] : Object.keys(operand)) {
    if (known.includes(key)) continue;
    const near = nearestName(key, known);
    const remedy = near ? `Did you mean "${near}"?` : "A member's message goes in that member's schema.";
    site.ignore(`"errorMessage" is keyed by keyword, and ${JSON.stringify(key)} is none. ${remedy}`, key);
  }
  site.annotate({ errorMessage: operand });
});

export const enumNames = annotation((operand, site: KeywordContext) => {
  if (!Array.isArray(operand) || !operand.every((name) => typeof name === 'string' || isTexts(name))) {
    site.expect('a list of names, each a string or strings by language');
  }
  const values = site.schema.enum;
  if (Array.isArray(values) && values.length !== operand.length) {
    site.ignore(`"enumNames" has ${operand.length} names for ${values.length} values. Give each value one.`);
  }
});
