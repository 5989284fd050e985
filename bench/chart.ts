import { moreIsBetter, type Row, ratioOf } from './rows.js';

const [LABELS, BARS, LINE, TOP] = [470, 330, 24, 44];

/** An SVG of the rows that have a target, each as our cost over the peer's: a shorter bar is better. */
export function chartOf(all: readonly Row[]): string {
  const rows = all.filter(({ target }) => target);
  const costs = rows.map((row) => (moreIsBetter(row) ? 1 / ratioOf(row) : ratioOf(row)));
  const scale = BARS / Math.max(1.2, ...costs);
  const [width, height, par] = [LABELS + BARS + 60, TOP + rows.length * LINE + 10, LABELS + scale];
  const bars = rows.map(({ work, peer }, index) => {
    const [y, length] = [TOP + index * LINE, costs[index] * scale];
    return `<text x="${LABELS - 8}" y="${y + 13}" text-anchor="end">${work.replaceAll('`', '')} <tspan fill="#666">vs ${peer.replaceAll('`', '')}</tspan></text>
<rect x="${LABELS}" y="${y}" width="${length.toFixed(1)}" height="17" fill="${costs[index] <= 1 ? '#2a7f62' : '#c8553d'}"/>
<text x="${width - 12}" y="${y + 13}" text-anchor="end">${costs[index].toFixed(2)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">
<title>Routepact's cost as a share of each peer's</title>
<rect width="${width}" height="${height}" fill="#fff"/>
<text x="12" y="22" font-size="14" font-weight="bold">Routepact's time or memory as a share of the peer's (shorter is better)</text>
${bars.join('\n')}
<path d="M${par.toFixed(1)} ${TOP - 6}V${height - 8}" stroke="#222" stroke-dasharray="3 3"/>
<text x="${par.toFixed(1)}" y="${TOP - 10}" text-anchor="middle">peer</text>
</svg>
`;
}
