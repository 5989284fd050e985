import { positionOf } from '../../json/parse-scanner.js';
import { removeProperties } from '../../json/remove-properties.js';
import { loadYaml } from './load-yaml.cjs';
import type { Notation, NotationSettings, TextFault } from './notation.js';
import { MOST_DEPTH, mostTokens, parseYaml, YamlFault } from './yaml.js';

/** One YAML document that holds only what JSON can. */
export const YAML: Notation = {
  isSequence: false,

  parse(text, settings) {
    try {
      const { value, doubts } = parseYaml(text, settings);
      const faults = doubts
        .slice(0, settings.maxFaults ?? 100)
        .map(({ code, pointer, offset }) => ({ code, pointer, params: { line: positionOf(text, offset).line } }));
      return { value, faults };
    } catch (error) {
      if (!(error instanceof YamlFault)) throw error;
      return { value: undefined, faults: [faultOf(error, text, settings)] };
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

function faultOf({ kind, offset, pointer }: YamlFault, text: string, settings: NotationSettings): TextFault {
  const { depth, bytes } = settings;
  const { line, column } = positionOf(text, offset);
  if (kind === 'depth') return { code: 'depth', pointer, params: { limit: Math.min(depth, MOST_DEPTH), line } };
  if (kind === 'tokens') return { code: 'size', pointer, params: { limit: mostTokens(settings), unit: kind, line } };
  if (kind === 'expansion')
    return { code: 'size', pointer, params: { limit: bytes, unit: 'bytes', line, cause: kind } };
  return { code: 'syntax', pointer, params: { line, column, notation: 'yaml', ...(kind && { cause: kind }) } };
}
