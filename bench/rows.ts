/** One comparison: our figure over a peer's. */
export interface Row {
  work: string;
  peer: string;
  ours: number;
  theirs: number;
  unit: 'ns' | 'ms' | 'MB' | 'req/s';
  /** The ratio that must be reached, where there is one. */
  target?: number;
}

export const ratioOf = ({ ours, theirs }: Row) => ours / theirs;
export const moreIsBetter = ({ unit }: Row) => unit === 'req/s';

export function figure(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

export const factor = (large: number, usual: number) => `${(large / usual).toFixed(1)}×`;

export function table(header: string[], lines: string[][]): string {
  return [header, header.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function ratioTable(rows: readonly Row[]): string {
  const lines = rows.map((row) => {
    const { work, peer, ours, theirs, unit, target } = row;
    return [
      work,
      peer,
      `${figure(ours)} ${unit}`,
      `${figure(theirs)} ${unit}`,
      `${ratioOf(row).toFixed(2)}×`,
      target ? verdict(row, target) : '',
    ];
  });
  return table(['Work', 'Peer', 'Ours', 'Theirs', 'Ratio', 'Target'], lines);
}

function verdict(row: Row, target: number): string {
  const isMet = moreIsBetter(row) ? ratioOf(row) >= target : ratioOf(row) <= target;
  return `${moreIsBetter(row) ? '≥' : '≤'} ${target}×${isMet ? '' : ', missed'}`;
}
