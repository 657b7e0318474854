import type { MemoryRow } from '../harness/memory.js';
import { fused, type Lane } from '../lanes.js';
import { figureTable, formatCount, paragraphs, type Target, targetTable } from './format.js';

const legend = `Bytes allocated on the heap by one call, and the garbage collections during it. Taking the reading
allocates a little itself, as the hand-written loop's figures show.`;

/** Far below any allocation per element, and above what the reading itself varies by. */
const toleranceBytes = 64 * 1024;

export function memoryTargets(rows: MemoryRow[], [small, large]: number[]): Target[] {
  const readings = rows.map((row) => row.lanes.get(fused)).filter((each) => each !== undefined);
  if (readings.length === 0) return [];
  const most = Math.max(...readings.map(([, atLarge]) => atLarge.bytes));
  const growth = Math.max(...readings.map(([atSmall, atLarge]) => atLarge.bytes - atSmall.bytes));
  return [
    {
      what: 'fused, bytes per element, worst case',
      goal: `none: under ${formatCount(toleranceBytes)} a call`,
      measured: `${(most / large).toFixed(5)} (${formatCount(most)} a call)`,
      met: most < toleranceBytes,
    },
    {
      what: `fused, more bytes at ${formatCount(large)} than at ${formatCount(small)}, worst case`,
      goal: `flat: under ${formatCount(toleranceBytes)}`,
      measured: formatCount(growth),
      met: growth < toleranceBytes,
    },
  ];
}

export function memoryReport(rows: MemoryRow[], lanes: Lane[], sizes: number[]): string {
  const headings = lanes.flatMap((lane) =>
    sizes.map((size) => `${lane.label}, ${formatCount(size)}`),
  );
  const body = rows.map((row) => [
    row.name,
    ...lanes
      .flatMap((lane) => row.lanes.get(lane) ?? [])
      .map(({ bytes, collections }) => `${formatCount(bytes)} B, ${collections} GC`),
  ]);
  return paragraphs(
    legend,
    figureTable([['Workload', ...headings], ...body]),
    targetTable(memoryTargets(rows, sizes)),
  );
}
