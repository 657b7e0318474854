import { suites } from '../catalogue.js';
import { fused, type Lane } from '../lanes.js';
import { bestPeer, meanRatio, type Row, sharedRows, speedUp } from '../statistics.js';
import {
  caseLabel,
  figureTable,
  formatRatio,
  formatTime,
  paragraphs,
  targetTable,
} from './format.js';
import { speedTargets } from './speed-targets.js';

const legend = `Each figure is a lane's time over the hand-written loop's, so lower is better: the median, and ± half
the interquartile range of the samples. A figure with no ± is a single sample. † and ‡ mark a lane too
slow for the full input, timed against the hand-written loop on a tenth and on a hundredth of it.`;

function cell(row: Row, lane: Lane): string {
  const figure = row.figures.get(lane);
  if (!figure) return 'absent';
  const { ratio, low, high, samples, size } = figure;
  const spread = samples > 1 ? ` ±${Math.round((50 * (high - low)) / ratio)}%` : '';
  const mark = size === row.size ? '' : size * 10 === row.size ? '†' : '‡';
  return `${formatRatio(ratio)}${mark}${spread}`;
}

function processRange(row: Row): string {
  const medians = row.figures.get(fused)?.byProcess ?? [];
  return [Math.min(...medians), Math.max(...medians)].map(formatRatio).join('–');
}

function lead(row: Row): string {
  const factor = speedUp(row, fused, bestPeer(row));
  return factor === undefined ? '' : `${formatRatio(factor)}×`;
}

function caseTable(rows: Row[], lanes: readonly Lane[]): string {
  const columns: [string, (row: Row) => string][] = [
    ['Case', caseLabel],
    ['hand-written', (row) => formatTime(row.handMs)],
  ];
  for (const lane of lanes) {
    columns.push([lane.label, (row) => cell(row, lane)]);
    if (lane === fused) columns.push(['by process', processRange]);
  }
  if (rows.some((row) => lead(row) !== '')) columns.push(['best peer / fused', lead]);
  return figureTable([
    columns.map(([heading]) => heading),
    ...rows.map((row) => columns.map(([, value]) => value(row))),
  ]);
}

function meanTable(rows: Row[], lanes: readonly Lane[]): string {
  const shared = sharedRows(rows, lanes);
  const groups: [string, Row[]][] = [
    ...suites.map((suite): [string, Row[]] => [suite, shared.filter((row) => row.suite === suite)]),
    ['all', shared],
  ];
  const means = groups
    .filter(([, group]) => group.length > 0)
    .map(([name, group]) => [
      name,
      String(group.length),
      ...lanes.map((lane) => formatRatio(meanRatio(group, lane) ?? Number.NaN)),
    ]);
  if (means.length === 0) return '';
  return figureTable([
    ['Geometric mean', 'cases that all ran', ...lanes.map((lane) => lane.label)],
    ...means,
  ]);
}

function absenceList(rows: Row[]): string {
  return rows
    .flatMap((row) =>
      [...row.absences].map(
        ([lane, reason]) => `- ${lane.label} is absent from ${row.name}: ${reason}.`,
      ),
    )
    .join('\n');
}

export function speedReport(rows: Row[], lanes: readonly Lane[]): string {
  return paragraphs(
    legend,
    caseTable(rows, lanes),
    absenceList(rows),
    meanTable(rows, lanes),
    targetTable(speedTargets(rows, lanes)),
  );
}
