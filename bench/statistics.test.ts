import { expect, test } from 'vitest';
import { findEngine } from './src/engine.js';
import { baselineOf, fused, laneNamed, runtime, speed } from './src/lanes.js';
import { atMost, figuresTable, targetsTable } from './src/report/findings.js';
import { lossesToHand, lossesToPeers } from './src/report/losses.js';
import { baselineFindings, peerFindings, speedFindings } from './src/report/speed-findings.js';
import {
  bestPeer,
  meanRatio,
  type Row,
  sharedRows,
  slowerBeyondNoise,
  summarise,
  type Timing,
} from './src/statistics.js';

const remeda = laneNamed('remeda');
const lodash = laneNamed('lodash');

function row(name: string, ratios: Record<string, number>, suite: Row['suite'] = 'everyday'): Row {
  const figures: Row['figures'] = new Map();
  for (const [lane, ratio] of Object.entries(ratios)) {
    figures.set(laneNamed(lane), { ...summarise([[ratio]]), size: 1000 });
  }
  return { suite, name, chain: name, size: 1000, handMs: 1, figures, absences: new Map() };
}

const rows = [
  row('a', { fused: 0.5, runtime: 4, remeda: 8, lodash: 16 }),
  row('b', { fused: 2, runtime: 4, remeda: 2, lodash: 1 }),
  row('c', { fused: 0.125, runtime: 32, remeda: 4 }),
];

test('each process has one vote in the ratio, and every sample counts in the spread', () => {
  expect(summarise([[1], [2, 2, 2], [3, 3, 3, 3, 90]])).toEqual({
    ratio: 2,
    byProcess: [1, 2, 3],
    low: 2,
    high: 3,
    samples: 9,
  });
});

test('a lane is slower beyond noise only if the middle halves do not overlap', () => {
  const base = summarise([[1, 2, 3, 4, 5]]);
  expect(slowerBeyondNoise(summarise([[2, 3, 4, 5, 6]]), base)).toBe(false);
  expect(slowerBeyondNoise(summarise([[4, 5, 6, 7, 8]]), base)).toBe(true);
});

test('means are geometric, and can be held to the rows that all lanes ran', () => {
  expect(meanRatio(rows, fused)).toBeCloseTo(0.5);
  expect(meanRatio(sharedRows(rows, [fused, lodash]), fused)).toBeCloseTo(1);
  expect(meanRatio(rows, laneNamed('iter-ops'))).toBeUndefined();
});

test('the best peer is chosen per row, and is never one of our own lanes', () => {
  expect(rows.map(bestPeer)).toEqual([remeda, lodash, remeda]);
});

const timing: Timing = {
  engine: { ...findEngine(process.versions.node), label: 'Node' },
  lanes: [fused, runtime, remeda, lodash],
  heats: 1,
  rows: [...rows, row('best20.unpredictable', { fused: 0.01, remeda: 1 }, 'common')],
};

test('each target compares two lanes on the rows that both ran, and a rewrite stays out of the core', () => {
  const findings = [...speedFindings(timing), ...peerFindings(timing)];
  expect(findings.map(({ measured, met }) => [measured, met])).toEqual([
    ['0.50', true],
    ['2.00 (b 1,000)', false],
    ['0.01', true],
    ['6.35×', true],
    ['0.50×', false],
  ]);
});

test('a lane that is slower than its baseline misses the target', () => {
  const baseline = baselineOf(speed, 'elsewhere');
  const slower = row('a', { speed: 1.5 });
  slower.figures.set(baseline, { ...summarise([[0.5]]), size: 1000 });
  expect(baselineFindings({ ...timing, lanes: [speed, baseline], rows: [slower] })).toMatchObject([
    { measured: '3.00', met: false },
  ]);
});

test('the losses are those to the hand-written loop and to a peer', () => {
  expect(lossesToHand([timing])).toMatch(/loop:\*\* b 1,000 \(2.00×\)\.$/);
  expect(lossesToPeers([timing])).toMatch(/noise:\*\* b 1,000 \(2.00× lodash\)\.$/);
});

test("the console's summary marks each target, and the docs' has only the figures", () => {
  const findings = new Map([
    ['Node 20', [atMost('mean', 1.05, 1), atMost('cold', 2)]],
    ['Node 24', [atMost('mean', 0.95, 1)]],
  ]);
  const body = (table: string): string[] => table.replace(/ +/g, ' ').split('\n').slice(2);
  expect(body(targetsTable(findings))).toEqual([
    '| mean | ≤ 1.00 | 1.05 ✗ | 0.95 ✓ |',
    '| cold | | 2.00 | |',
  ]);
  expect(body(figuresTable(findings))).toEqual(['| mean | 1.05 | 0.95 |', '| cold | 2.00 | |']);
});
