// Every figure of a timing, with its spread, for the console.
import { uniq } from 'es-toolkit';
import { isCore, suites } from '../catalogue.js';
import { covers, fused, type Lane } from '../lanes.js';
import { bestPeer, meanRatio, type Row, sharedRows, speedUp, type Timing } from '../statistics.js';
import { caseLabel, figureTable, formatRatio, formatTime, paragraphs } from './format.js';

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

function caseTable(rows: Row[], lanes: readonly Lane[], heats: number): string {
  const columns: [string, (row: Row) => string][] = [
    ['Case', caseLabel],
    ['hand-written', (row) => formatTime(row.handMs)],
  ];
  for (const lane of lanes) {
    columns.push([lane.label, (row) => cell(row, lane)]);
    if (lane === fused && heats > 1) columns.push(['by process', processRange]);
  }
  if (rows.some((row) => lead(row) !== '')) columns.push(['best peer / fused', lead]);
  return figureTable([
    columns.map(([heading]) => heading),
    ...rows.map((row) => columns.map(([, value]) => value(row))),
  ]);
}

function meanTable(rows: Row[], lanes: readonly Lane[]): string {
  const groups = suites.map((suite): [string, Row[]] => [
    suite,
    rows.filter((row) => row.suite === suite),
  ]);
  const core = rows.filter(isCore);
  if (core.some(({ suite }) => suite !== core[0].suite)) groups.unshift(['core', core]);
  const means = groups
    .filter(([, group]) => group.length > 0)
    .map(([name, group]) => {
      const shared = sharedRows(
        group,
        lanes.filter((lane) => covers(lane, group[0].suite)),
      );
      const figures = lanes.map((lane) => meanRatio(shared, lane));
      return [
        name,
        String(shared.length),
        ...figures.map((mean) => (mean ? formatRatio(mean) : '')),
      ];
    });
  return figureTable([
    ['Geometric mean', 'cases that all ran', ...lanes.map((lane) => lane.label)],
    ...means,
  ]);
}

function absenceList(rows: Row[], lanes: readonly Lane[]): string {
  const lines = lanes.flatMap((lane) =>
    uniq(rows.flatMap((row) => row.absences.get(lane) ?? [])).map((reason) => {
      const chains = rows
        .filter((row) => row.absences.get(lane) === reason)
        .map((row) => row.chain);
      return `- ${lane.label} is absent from ${uniq(chains).join(', ')}: ${reason}.`;
    }),
  );
  return lines.join('\n');
}

function timingReport({ engine, rows, lanes, heats }: Timing, title: string): string {
  const tables = uniq(rows.map(({ suite }) => suite)).map((suite) =>
    caseTable(
      rows.filter((row) => row.suite === suite),
      lanes.filter((lane) => covers(lane, suite)),
      heats,
    ),
  );
  const processes = `Fresh processes for each fused lane: ${heats}.`;
  return paragraphs(
    `## ${title} on ${engine.label}`,
    lanes.some((lane) => lane.compiled) ? processes : '',
    meanTable(rows, lanes),
    ...tables,
    absenceList(rows, lanes),
  );
}

export function speedReport(title: string, timings: Timing[]): string {
  return paragraphs(...timings.map((timing) => timingReport(timing, title)), legend);
}
