import type { Summary } from './report.ts';

const WIDTH = 640;
const LABELS = 150;
const LONGEST_BAR = 420;
const ROW = 30;
const TOP = 44;

/** An SVG with a bar for each contender's geometric mean. It has its own background, to suit any page. */
export function chart({ title, contenders, means }: Summary): string {
  const bars = contenders.map((name, index) => {
    const mean = means[index]!;
    const length = Math.round((mean / Math.max(...means)) * LONGEST_BAR);
    const y = TOP + index * ROW;
    return `<text x="${LABELS - 10}" y="${y + 15}" text-anchor="end">${name}</text>
<rect x="${LABELS}" y="${y}" width="${length}" height="20" rx="2" fill="${name.startsWith('hasa') ? '#5234e8' : '#b4b1c6'}"/>
<text x="${LABELS + length + 8}" y="${y + 15}">${mean.toFixed(2)}×</text>`;
  });
  const height = TOP + contenders.length * ROW + 6;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="system-ui, sans-serif" font-size="14" fill="#1b1a26">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="16" y="26" font-weight="600">${title}: geometric mean over the ${contenders[0]}. Less is better.</text>
${bars.join('\n')}
</svg>
`;
}
