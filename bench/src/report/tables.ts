// The docs' tables of timings. They leave out the spreads, which the console has.
import { groupBy, uniq } from 'es-toolkit';
import { isCore } from '../catalogue.js';
import { fused, type Lane, speed } from '../lanes.js';
import { meanRatio, type Row, sharedRows, type Timing } from '../statistics.js';
import { figureTable, formatCount, formatRatio } from './format.js';

const cell = (ratio?: number): string => (ratio === undefined ? '' : formatRatio(ratio));

/** A row for each workload, with a figure for each of its sizes in every cell. */
export function workloadTable(timings: Timing[]): string {
  const columns = [fused, speed].flatMap((lane) => timings.map((timing) => ({ lane, ...timing })));
  const workloads = Object.entries(groupBy(timings[0].rows, ({ name }) => name));
  return figureTable([
    [
      'Workload',
      'Elements',
      ...columns.map(({ lane, engine }) => `${engine.label}, ${lane.label}`),
    ],
    ...workloads.map(([name, cases]) => [
      `${cases[0].suite}/${name}`,
      cases.map(({ size }) => formatCount(size)).join(' / '),
      ...columns.map(({ lane, rows }) =>
        rows
          .filter((row) => row.name === name)
          .map((row) => cell(row.figures.get(lane)?.ratio))
          .join(' / '),
      ),
    ]),
  ]);
}

const means = (rows: Row[], lanes: Lane[]): string[] =>
  lanes.map((lane) => cell(meanRatio(rows, lane)));

/** A row for each chain, with each lane's mean over its sizes and kinds of data. */
export function chainTable({ rows, lanes }: Timing): string {
  const chains = Object.entries(groupBy(rows, ({ suite, chain }) => `${suite}/${chain}`));
  return figureTable([
    ['Chain', ...lanes.map(({ label }) => label)],
    ...chains.map(([name, cases]) => [name, ...means(cases, lanes)]),
  ]);
}

/** Each lane's mean over the core, and over the common chains, on the cases that all ran. */
export function laneTable(timings: Timing[]): string {
  const everyLane = uniq(timings.flatMap(({ lanes }) => lanes));
  const body = timings.flatMap(({ engine, rows, lanes }) => {
    const shared = sharedRows(rows, lanes);
    return [
      [`Core, ${engine.label}`, ...means(shared.filter(isCore), everyLane)],
      [
        `Common chains, ${engine.label}`,
        ...means(
          shared.filter(({ suite }) => suite === 'common'),
          everyLane,
        ),
      ],
    ];
  });
  return figureTable([['Cases', ...everyLane.map(({ label }) => label)], ...body]);
}
