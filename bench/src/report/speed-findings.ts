import { maxBy } from 'es-toolkit';
import { isCore, selectCases } from '../catalogue.js';
import { rewriteWorkloads } from '../common/workloads.js';
import { fused, type Lane, laneNamed, runtime, speed, untyped } from '../lanes.js';
import type { Timing } from '../measure.js';
import { bestPeer, meanOver, meanRatio, type Row, sharedRows, speedUp } from '../statistics.js';
import { atLeast, atMost, type Finding, times } from './findings.js';
import { caseLabel } from './format.js';

function mean(what: string, rows: Row[], lane: Lane, limit?: number): Finding[] {
  const ratio = meanRatio(rows, lane);
  return ratio === undefined ? [] : [atMost(what, ratio, limit)];
}

function worst(what: string, rows: Row[], lane: Lane, limit?: number): Finding[] {
  const ratioOf = (row: Row): number => row.figures.get(lane)?.ratio ?? 0;
  const row = maxBy(sharedRows(rows, [lane]), ratioOf);
  if (!row) return [];
  const finding = atMost(what, ratioOf(row), limit);
  return [{ ...finding, measured: `${finding.measured} (${caseLabel(row)})` }];
}

function lead(
  what: string,
  rows: Row[],
  factor: (row: Row) => number | undefined,
  limit: number,
): Finding[] {
  const overall = meanOver(rows, factor);
  return overall ? [atLeast(what, overall.mean, limit, times)] : [];
}

const rewrites = [
  ['countIf.unpredictable', '`countIf`, 200,000 unpredictable numbers', 0.4],
  ['filterToArray.unpredictable', '`filter` to an array, the same data', 0.9],
  ['sortBy.unpredictable', '`sortBy`, 20,000 records', 0.9],
  ['best20.unpredictable', 'The best 20 of 20,000', 0.05],
] as const;

function hotFindings({ rows, engine }: Timing): Finding[] {
  // The goals are set for Node. Bun has just the first.
  const goal = (limit: number): number | undefined => (engine.isBun ? undefined : limit);
  const core = rows.filter(isCore);
  const part =
    core.length < selectCases(['core'], 'usual').length ? ` (${core.length} of its cases)` : '';
  const isRewrite = ({ name }: Row): boolean => rewriteWorkloads.some((each) => each.name === name);
  const hostile = rows.filter(
    (row) => isRewrite(row) && !rewrites.some(([name]) => name === row.name),
  );
  const common = rows.filter((row) => row.suite === 'common' && !isRewrite(row));
  const iterables = rows.filter((row) => row.suite === 'iterables');
  return [
    ...mean(`Fused, core mean${part}`, core, fused, goal(0.9) ?? 1),
    ...worst('Fused, worst core case', core, fused, goal(1.15)),
    ...mean(`Fused with \`'speed'\`, core mean${part}`, core, speed, goal(0.8)),
    ...rewrites.flatMap(([name, what, limit]) =>
      mean(
        what,
        rows.filter((row) => row.name === name),
        fused,
        goal(limit),
      ),
    ),
    ...worst('Those four on other data, worst case', hostile, fused),
    ...mean('Joining, grouping and other common chains, mean', common, fused),
    ...worst('Over a Set, Map, string or generator, worst case', iterables, fused, goal(1.2)),
    ...worst('The same in a file with no types', iterables, untyped, goal(1.2)),
    ...lead(
      `Speed-up of fused over the best peer, core mean${part}`,
      core,
      (row) => speedUp(row, fused, bestPeer(row)),
      5,
    ),
    ...['remeda', 'es-toolkit'].flatMap((peer) =>
      lead(
        `Speed-up of the runtime over ${peer}, core mean${part}`,
        core,
        (row) => speedUp(row, runtime, laneNamed(peer)),
        1.2,
      ),
    ),
  ];
}

/** What the lanes and cases of a timing can speak to. Each pair is compared on what both ran. */
export function speedFindings(timing: Timing): Finding[] {
  switch (timing.kind) {
    case 'hot':
      return hotFindings(timing);
    case 'jitless':
      return mean('Fused under `--jitless`, mean', timing.rows, fused, 1.1);
    case 'first call':
      return mean('Fused, the first call, mean', timing.rows, fused);
  }
}
