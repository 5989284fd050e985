import { compile } from '@routepact/core';
import { type GrowthCase, growthCases } from '../growth-cases.js';
import { requestGrowth } from '../growth-requests.js';
import { factor, table } from '../rows.js';
import { race, type Work } from '../timing.js';

const PACE = { warmUpMs: 60, roundMs: 8, rounds: 5 };

/** The time at ten times the size over the time at the usual size: about 10 where cost is linear, 100 where quadratic. */
export async function growth(): Promise<void> {
  const lines = Object.entries(growthCases).map(([name, given]) => [
    name,
    `${given.size}`,
    ...[true, false].flatMap((codegen) => growthOf(given, codegen)),
  ]);
  console.log(
    table(
      ['Case', 'Usual size', 'Generated', 'Generated, explaining', 'Interpreted', 'Interpreted, explaining'],
      lines,
    ),
  );
  console.log(`\n${table(['Request', 'Usual size', 'Accepted', 'Refused'], await requestGrowth())}`);
}

function growthOf({ size, make }: GrowthCase, codegen: boolean): string[] {
  const [usual, large] = [size, size * 10].map((scale) => {
    const { schema, good, bad, options } = make(scale);
    const { is, validate } = compile<unknown>(schema, { ...options, extensions: true, codegen });
    const result = validate(bad);
    if (result.valid || result.issues[0].code === 'depth' || (good && !is(good)))
      throw new Error('A growth case is misjudged.');
    return [
      [is, [good ?? bad]],
      [validate, [bad]],
    ] satisfies [Work, unknown[]][];
  });
  return usual.map((_, mode) => {
    const time = race({ usual: usual[mode], large: large[mode] }, PACE);
    return factor(time.large, time.usual);
  });
}
