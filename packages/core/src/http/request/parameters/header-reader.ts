import type { IncomingMessage } from 'node:http';
import { SIMPLE, type Style } from '../../../contract/styles.js';
import { Kind, ownProperty } from '../../../json/value.js';
import { warnOnce } from '../../../schema/standard/warnings.js';
import { asItIs } from './escapes.js';
import type { RawValue } from './fields.js';
import { ParameterReader, type ReaderSettings, type Reading } from './parameter-reader.js';
import type { ParameterSchema } from './parameter-schema.js';
import { pack, unpack, withoutBlanks } from './splitting.js';

/** The value is keyed as the schema spells the names, and holds only the headers that it mentions. */
export function headerReader(settings: ReaderSettings): (request: IncomingMessage) => Reading {
  const part = new ParameterReader(settings, 'simple');
  if (!settings.checker.root && part.root.open)
    warnOnce(
      'Routepact can not read which headers a schema declares, so it gets their names in lower case. A header that it spells with capitals is never checked.',
    );
  const styles = new Map([...part.styles].map(([name, style]) => [name.toLowerCase(), style]));
  const { declared, aliases } = headerNames(part.root);
  const lowered = new Set(declared.map(([, lower]) => lower));
  const { patterns, hasRuleForOthers } = part.root.mentions;
  const readsOthers = hasRuleForOthers || patterns.length > 0 || part.declaresNothing;

  const isDeclaredByPattern = (name: string) => part.root.patterns.some(({ pattern }) => pattern.test(name));
  const isMentionedByPattern = (name: string) => patterns.some((pattern) => pattern.test(name));

  // The schema knows a header by one spelling, whichever the sender chose: the first that a pattern matches.
  function otherNames({ headers }: IncomingMessage): (readonly [string, string])[] {
    return Object.keys(headers).flatMap((lower) => {
      if (lowered.has(lower)) return [];
      const spellings = [lower, lower.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()), lower.toUpperCase()];
      const name = spellings.find(isDeclaredByPattern) ?? spellings.find(isMentionedByPattern) ?? lower;
      return part.mentions(name) ? [[name, lower] as const] : [];
    });
  }

  return (request) => {
    const tree = part.start();
    for (const [name, lower] of readsOthers ? [...declared, ...otherNames(request)] : declared) {
      // `headers` comes first, since an earlier middleware may have set or removed one.
      const value = ownProperty(request.headers, lower);
      if (value === undefined) continue;
      const style = styles.get(lower) ?? SIMPLE;
      const isList = !style.content && part.root.child(name).kinds & (Kind.array | Kind.object);
      const lines = lowered.has(lower) ? linesOf(request.rawHeaders, lower) : [];
      if (lines.length > 1 && !isList) tree.refuse([name], 'duplicateKey');
      else {
        // Of some headers, Node.js keeps only the first line.
        const all = lines.length > 1 && lines[0] === value ? lines : value;
        const text = Array.isArray(all) ? all.join(', ') : `${all}`;
        part.add(tree, [name], isList ? listOf(text, style) : text, style);
      }
    }
    const reading = part.finish(tree);
    const { value } = reading;
    for (const [alias, name] of aliases) if (typeof ownProperty(value, alias) === 'string') value[alias] = value[name];
    return reading;
  };
}

/**
 * The names that the schema gives, each with its lower case. A condition may spell a declared header in another case:
 * that alias gets the same value.
 */
function headerNames({ names, mentions, closed }: ParameterSchema) {
  const declared = [...names].map((name) => [name, name.toLowerCase()] as const);
  const aliases: [alias: string, name: string][] = [];
  for (const name of mentions.names) {
    if (names.has(name)) continue;
    const lower = name.toLowerCase();
    const [first] = declared.find(([, other]) => other === lower) ?? [];
    if (first === undefined || !closed) declared.push([name, lower]);
    if (first === undefined) continue;
    if (!closed) aliases.push([name, first]);
    else {
      process.emitWarning(
        `A schema with "additionalProperties": false spells one header as "${first}" and as "${name}". ` +
          `Its rules for "${name}" never see the header. Use one spelling.`,
      );
    }
  }
  return { declared, aliases };
}

/** Cookies are one header however they come: HTTP/2 sends each by itself. */
function linesOf(rawHeaders: readonly string[], lower: string): string[] {
  const lines: string[] = [];
  for (let i = 0; i < rawHeaders.length && lower !== 'cookie'; i += 2) {
    if (rawHeaders[i].length === lower.length && rawHeaders[i].toLowerCase() === lower) lines.push(rawHeaders[i + 1]);
  }
  return lines;
}

/** RFC 9110, section 5.6.1: blanks around commas and empty items don't count, nor does a comma in quotes. */
function listOf(text: string, style: Style): RawValue | undefined {
  if (style.name.endsWith('Delimited')) return unpack(text, style, asItIs);
  const items: string[] = [];
  let [start, quoted] = [0, false];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') quoted = !quoted;
    else if (quoted && text[at] === '\\') at++;
    else if (!quoted && text[at] === ',') {
      items.push(text.slice(start, at));
      start = at + 1;
    }
  }
  items.push(text.slice(start));
  return pack(text, items.map(withoutBlanks).filter(Boolean), style.explode, asItIs);
}
