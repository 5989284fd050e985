import { complementOf, LAST_POINT, overlap, type Ranges } from './ranges.js';
import { isEdge, isNarrowSet, partsOf, type Term, WIDE } from './term.js';

/** A pattern anchored at `^` that a greedy scan from left to right decides without going back. */
export interface Runs {
  anchoredEnd: boolean;
  runs: Run[];
}

interface Run {
  /** UTF-16 units, with all surrogates or none. There is at least one range. */
  ranges: [number, number][];
  min: number;
  /** May be `Infinity`. */
  max: number;
}

/** Beyond this, code for each run is larger and no faster than the native engine's. */
const MAX_RUNS = 48;

export function runsOf(term: Term): Runs | undefined {
  const parts = partsOf(term);
  if (parts.length === 0) return { anchoredEnd: false, runs: [] };
  if (!isEdge(parts[0], '^') || parts.length > MAX_RUNS) return undefined;
  const anchoredEnd = isEdge(parts.at(-1), '$');
  const runs: Run[] = [];
  for (const part of parts.slice(1, anchoredEnd ? -1 : undefined)) {
    const { body, min, max } = part.kind === 'repeat' ? part : { body: part, min: 1, max: 1 };
    const ranges = isNarrowSet(body) ? body.ranges : min <= 1 && max === Infinity ? unitsOfWide(body) : undefined;
    if (!ranges?.length) return undefined;
    if (max > 0) runs.push({ ranges: ranges.map(([first, last]) => [first, last]), min, max });
  }
  return runs.every(isDecided) ? { anchoredEnd, runs } : undefined;
}

/** For a set such as `.` or `[^/]`, which has every character of two units: where nothing is counted, units will do. */
function unitsOfWide(term: Term): Ranges | undefined {
  if (term.kind !== 'set' || term.properties.length > 0) return undefined;
  const properties = term.negated ? complementOf(term.ranges) : term.ranges;
  if (overlap(complementOf(properties), WIDE)) return undefined;
  return complementOf([...complementOf(properties), [0x10000, LAST_POINT]]);
}

/** A run of varying length must never take a character that what follows could have begun with. */
function isDecided(run: Run, index: number, runs: Run[]): boolean {
  if (run.min === run.max) return true;
  for (const next of runs.slice(index + 1)) {
    if (overlap(run.ranges, next.ranges)) return false;
    if (next.min > 0) break;
  }
  return true;
}
