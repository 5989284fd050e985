import { positionOf } from '../../json/parse-scanner.js';
import { removeProperties } from '../../json/remove-properties.js';
import { loadYaml } from './load-yaml.cjs';
import type { Notation, NotationSettings, TextIssue } from './notation.js';
import { MAX_DEPTH, mostTokens, parseYaml, YamlIssue } from './yaml.js';

/** One YAML document that holds only what JSON can. */
export const YAML: Notation = {
  isSequence: false,

  parse(text, settings) {
    try {
      const { value, doubts } = parseYaml(text, settings);
      const issues = doubts
        .slice(0, settings.maxIssues ?? 100)
        .map(({ code, pointer, offset }) => ({ code, pointer, params: { line: positionOf(text, offset).line } }));
      return { value, issues };
    } catch (error) {
      if (!(error instanceof YamlIssue)) throw error;
      return { value: undefined, issues: [issueOf(error, text, settings)] };
    }
  },

  // Aliases and merge keys rule out cutting the text. The quotes are those that a reader of YAML 1.1 needs too.
  removeProperties(text, whole, kept) {
    // Another library may also have changed the values of `kept`, so only its names count.
    const json = JSON.stringify(whole);
    const rest = removeProperties(json, whole, kept);
    return rest === json ? text : loadYaml().stringify(JSON.parse(rest), { compat: 'yaml-1.1' });
  },
};

function issueOf({ kind, offset, pointer }: YamlIssue, text: string, settings: NotationSettings): TextIssue {
  const { depth, bytes } = settings;
  const { line, column } = positionOf(text, offset);
  if (kind === 'depth') return { code: 'depth', pointer, params: { limit: Math.min(depth, MAX_DEPTH), line } };
  if (kind === 'tokens') return { code: 'size', pointer, params: { limit: mostTokens(settings), unit: kind, line } };
  if (kind === 'expansion')
    return { code: 'size', pointer, params: { limit: bytes, unit: 'bytes', line, cause: kind } };
  return { code: 'syntax', pointer, params: { line, column, notation: 'yaml', ...(kind && { cause: kind }) } };
}
