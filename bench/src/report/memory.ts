import type { Memory } from '../harness/memory.js';
import { fused } from '../lanes.js';
import { atMost, type Finding } from './findings.js';
import { caseLabel, figureTable, formatBytes, formatCount, paragraphs } from './format.js';

const allocationLegend = `Bytes allocated on the heap by one call, and the garbage collections during it. Taking the reading
allocates a little itself, as the hand-written loop's figures show.`;

const bestLegend = `Live bytes, typed arrays included, that a search for the best n holds on reaching its last element.`;

/** Far below any cost per element, and above what a reading varies by. */
const toleranceBytes = 64 * 1024;

export function memoryFindings({ lanes, allocations, best }: Memory): Finding[] {
  if (!lanes.includes(fused)) return [];
  const streams = allocations.filter(({ workload }) => workload.suite === 'stream');
  const most = Math.max(...streams.map((row) => row.lanes.get(fused)?.bytes ?? 0));
  const [small, large] = best.map((row) => row.lanes.get(fused) ?? 0);
  const [from, to] = best.map(({ size }) => formatCount(size));
  return [
    atMost(
      'Most that one call of a fused stream workload allocates',
      most,
      toleranceBytes,
      formatBytes,
    ),
    atMost(
      `More memory held for the best ${best[0].wanted} of ${to} than of ${from}`,
      Math.max(0, large - small),
      toleranceBytes,
      formatBytes,
    ),
  ];
}

export function memoryReport({ lanes, allocations, best }: Memory): string {
  const headings = ['Case', ...lanes.map((lane) => lane.label)];
  const allocated = allocations.map(({ workload, size, lanes: readings }) => [
    caseLabel({ name: workload.name, size }),
    ...[...readings.values()].map(
      ({ bytes, collections }) => `${formatBytes(bytes)}, ${collections} GC`,
    ),
  ]);
  const held = best.map(({ size, wanted, lanes: readings }) => [
    `best ${formatCount(wanted)} of ${formatCount(size)}`,
    ...[...readings.values()].map(formatBytes),
  ]);
  return paragraphs(
    allocationLegend,
    figureTable([headings, ...allocated]),
    bestLegend,
    figureTable([headings, ...held]),
  );
}
