import { childOf } from '../../json/pointer.js';
import { escaped, expand, type Variable } from './expansion.js';

/** Draft-04 lets a name in round brackets hold any character, with `))` for a closing one. */
const EXPRESSION = /\{((?:\((?:[^)]|\)\))*\)(?!\))|[^{}(])+)\}/y;
const VARIABLE = /((?:\((?:[^)]|\)\))*\)|[^(,])+?)(?::(\d+)|(\*))?(?:,|$)/gy;

/** The instance itself: in draft-04, before and after its escaping, and in draft-03 and -02. */
const SELF = ['$', '%73elf', '@', '-this'];

interface NamedVariable extends Variable {
  /** `undefined` for the instance itself. */
  name: string | undefined;
}

type TemplatePart = (instance: unknown) => string | undefined;

/** Reads an `href`. The function that comes back gives `undefined` where the instance lacks a variable. */
export function readTemplate(template: string): TemplatePart {
  // In draft-03 and -02 this says that the instance is the URI, so its slashes stay.
  if (template === '{@}' || template === '{-this}') return readTemplate('{+$}');
  const parts: TemplatePart[] = [];
  const guarded = new Set<number>();
  for (let at = 0; at < template.length; ) {
    EXPRESSION.lastIndex = at;
    const [text, expression] = EXPRESSION.exec(template) ?? /^[^{}]+/.exec(template.slice(at)) ?? [];
    if (text === undefined)
      throw new SyntaxError(`a brace or bracket at character ${at + 1} is empty or has no partner`);
    // With `+`, the author lets the data spell a path.
    if (expression !== undefined && !expression.startsWith('+')) guarded.add(parts.length);
    parts.push(expression === undefined ? literal(text) : expansion(expression));
    at += text.length;
  }
  return (instance) => {
    const texts = parts.map((part) => part(instance));
    return texts.includes(undefined) || hasDotSegment(texts as string[], guarded) ? undefined : texts.join('');
  };
}

/** True where the guarded texts make a path segment `.` or `..`. No escape keeps a client from following those. */
function hasDotSegment(texts: readonly string[], guarded: ReadonlySet<number>): boolean {
  // A space is always escaped, so it can stand for the data's dots.
  const marked = texts.map((text, index) => (guarded.has(index) ? text.replaceAll('.', ' ') : text)).join('');
  const [path] = marked.split(/[?#]/, 1);
  return /(?:^|\/)(?: [ .]?|\. )(?:\/|$)/.test(path);
}

function literal(text: string): TemplatePart {
  const encoded = escaped(text, true);
  return () => encoded;
}

function expansion(expression: string): TemplatePart {
  // The operators that RFC 6570 only reserves are read as the start of a name, as in `{@id}`.
  const operator = /^[+#./;?&]/.exec(expression)?.[0] ?? '';
  const list = expression.slice(operator.length);
  const matches = [...list.matchAll(VARIABLE)];
  if (matches.length === 0) throw new SyntaxError(`"{${expression}}" names no variable`);
  if (matches.at(-1)?.[0].endsWith(','))
    throw new SyntaxError(`"{${expression}}" has a comma with no variable after it`);
  const variables = matches.map(variableOf);
  return (instance) => {
    const values = variables.map(({ name }) => (name === undefined ? instance : childOf(instance, name)));
    return expand(operator, variables, values);
  };
}

function variableOf([, written, prefix, star]: RegExpMatchArray): NamedVariable {
  if (prefix && !/^[1-9]\d{0,3}$/.test(prefix))
    throw new SyntaxError(`the length ":${prefix}" is not one of 1 to 9999`);
  const name = nameOf(written);
  const label = escaped(name ?? 'self', false) || '%65mpty';
  return { name, label, prefix: prefix ? +prefix : undefined, explodes: !!star };
}

function nameOf(written: string): string | undefined {
  if (SELF.includes(written)) return undefined;
  if (written === '%65mpty') return '';
  return written.replace(/\(((?:[^)]|\)\))*)\)|(?:%[\da-f]{2})+/gi, (escapes, bracketed: string | undefined) => {
    if (bracketed !== undefined) return bracketed.replaceAll('))', ')');
    try {
      return decodeURIComponent(escapes);
    } catch {
      throw new SyntaxError(`"${escapes}" is not UTF-8`);
    }
  });
}
