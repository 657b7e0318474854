import { isCore } from '../catalogue.js';
import { covers, fused, type Lane, runtime, speed } from '../lanes.js';
import { bestPeer, meanRatio, type Row, sharedRows } from '../statistics.js';
import { caseLabel, formatRatio } from './format.js';

const width = 860;
const plot = { left: 230, right: width - 70 };
const lineHeight = 15;

// The chart paints its own background, so it stays legible where the page's theme is not the
// system's. The colours are from the Okabe–Ito palette, and each series has its own shape.
const style = `
  svg { --paper: #fff; --ink: #1f2328; --rule: #d8dee4; --fused: #0072b2; --peer: #8c959f }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --rule: #30363d; --fused: #56b4e9; --peer: #6e7681 }
  }
  text { font: 11px system-ui, sans-serif; fill: var(--ink, #1f2328) }
  .heading { font-size: 13px; font-weight: 600 }
  .paper { fill: var(--paper, #fff) }
  .rule { stroke: var(--rule, #d8dee4) }
  .baseline { stroke: var(--ink, #1f2328) }
  .fused { fill: var(--fused, #0072b2) }
  .speed { fill: none; stroke: var(--fused, #0072b2); stroke-width: 1.5 }
  .runtime { fill: #e69f00 }
  .best { fill: none; stroke: var(--ink, #1f2328) }
  .peer { fill: var(--peer, #8c959f) }
`;

const marks = {
  peer: (x: number, y: number) => `<circle class="peer" cx="${x}" cy="${y}" r="2"/>`,
  best: (x: number, y: number) => `<circle class="best" cx="${x}" cy="${y}" r="4.5"/>`,
  runtime: (x: number, y: number) => `<path class="runtime" d="M${x} ${y - 5}l5 5-5 5-5-5z"/>`,
  speed: (x: number, y: number) => `<path class="speed" d="M${x} ${y - 5}l5 9h-10z"/>`,
  fused: (x: number, y: number) =>
    `<rect class="fused" x="${x - 3.5}" y="${y - 3.5}" width="7" height="7"/>`,
};

type Series = keyof typeof marks;

interface Line {
  label: string;
  points: [Series, number][];
  /** The figure that is printed at the line's end. */
  value?: number;
}

function seriesOf(lane: Lane): Series {
  if (lane === runtime) return 'runtime';
  return lane === fused ? 'fused' : lane === speed ? 'speed' : 'peer';
}

function meanLines(shared: Row[], lanes: readonly Lane[]): Line[] {
  return lanes.flatMap((lane): Line[] => {
    const value = meanRatio(shared, lane);
    return value ? [{ label: lane.label, points: [[seriesOf(lane), value]], value }] : [];
  });
}

function caseLine(row: Row): Line {
  const best = bestPeer(row);
  const points = [...row.figures].map(([lane, { ratio }]): [Series, number] => [
    lane === best ? 'best' : seriesOf(lane),
    ratio,
  ]);
  return { label: caseLabel(row), points: points.reverse(), value: row.figures.get(fused)?.ratio };
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y + 4}"${attributes}>${content}</text>`;
}

/** A logarithmic axis that holds `ratios` and 1, with ticks at 1, 2 and 5 times a power of ten. */
function logAxis(ratios: number[]): { ticks: number[]; position(ratio: number): number } {
  const low = Math.log10(Math.min(1, ...ratios) / 1.3);
  const high = Math.log10(Math.max(1, ...ratios) * 1.3);
  const ticks: number[] = [];
  for (let power = Math.floor(low); power <= high; power++) {
    ticks.push(...[1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  }
  return {
    ticks: ticks.filter((tick) => Math.log10(tick) >= low && Math.log10(tick) <= high),
    position: (ratio) =>
      Math.round(plot.left + ((Math.log10(ratio) - low) / (high - low)) * (plot.right - plot.left)),
  };
}

function legend(y: number): string[] {
  const entries: [Series, string][] = [
    ['fused', 'fused'],
    ['speed', "'speed'"],
    ['runtime', 'runtime'],
    ['best', 'best peer'],
    ['peer', 'other peers'],
  ];
  return entries.flatMap(([series, label], index) => [
    marks[series](20 + 90 * index, y),
    text(30 + 90 * index, y, label),
  ]);
}

/** One case of each common chain stands for it. */
function isTypical({ suite, name, size }: Row): boolean {
  return suite === 'common' && (name.endsWith('.unpredictable') || size === 1000);
}

/** A dot plot of the lanes' geometric means on the core cases, and of the common chains. */
export function drawChart(rows: Row[], allLanes: readonly Lane[], subtitle: string): string {
  const lanes = allLanes.filter((lane) => covers(lane, 'everyday'));
  const shared = sharedRows(rows.filter(isCore), lanes);
  const panels = [
    {
      heading: `Geometric mean of the ${shared.length} core cases that every lane ran`,
      column: 'mean',
      lines: meanLines(shared, lanes),
    },
    {
      heading: 'Common chains, by number of elements',
      column: 'fused',
      lines: rows.filter(isTypical).map(caseLine),
    },
  ];
  const axis = logAxis(
    panels.flatMap(({ lines }) => lines.flatMap(({ points }) => points.map(([, ratio]) => ratio))),
  );
  const title = `Time over a hand-written loop's (further left is faster), ${subtitle}`;
  const body = [text(16, 20, title, ' class="heading"'), ...legend(42)];
  const flushRight = ' text-anchor="end"';
  let y = 72;
  for (const { heading, column, lines } of panels) {
    body.push(text(16, y, heading, ' class="heading"'));
    y += 20;
    body.push(text(width - 16, y, column, flushRight));
    for (const tick of axis.ticks) {
      const x = axis.position(tick);
      const length = lines.length * lineHeight;
      body.push(
        text(x, y, `${tick}×`, ' text-anchor="middle"'),
        `<path class="${tick === 1 ? 'baseline' : 'rule'}" d="M${x} ${y + 8}v${length}"/>`,
      );
    }
    for (const { label, points, value } of lines) {
      y += lineHeight;
      body.push(
        `<path class="rule" stroke-dasharray="1 3" d="M${plot.left} ${y}H${plot.right}"/>`,
        text(plot.left - 10, y, label, flushRight),
        ...points.map(([series, ratio]) => marks[series](axis.position(ratio), y)),
      );
      if (value) body.push(text(width - 16, y, formatRatio(value), flushRight));
    }
    y += 30;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y}" viewBox="0 0 ${width} ${y}" role="img">`,
    `<title>${title}</title>`,
    `<style>${style}</style>`,
    `<rect class="paper" width="${width}" height="${y}" rx="6"/>`,
    ...body,
    '</svg>\n',
  ].join('\n');
}
