import { maxBy } from 'es-toolkit';
import { isCore, selectCases } from '../catalogue.js';
import { rewriteWorkloads } from '../common/workloads.js';
import { baselineName, fused, type Lane, laneNamed, runtime, speed, untyped } from '../lanes.js';
import {
  bestPeer,
  meanOver,
  meanRatio,
  type Row,
  sharedRows,
  speedUp,
  type Timing,
} from '../statistics.js';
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

/** The core rows, and what to call them, so that the mean of a few is not taken for the whole. */
function coreOf(rows: Row[]): { core: Row[]; name: string } {
  const core = rows.filter(isCore);
  const isWhole = core.length === selectCases(['core'], 'usual').length;
  return { core, name: isWhole ? 'the core' : `${core.length} of the core's cases` };
}

/** The fused lanes against the hand-written one. The targets are set for Node. */
export function speedFindings({ rows, engine }: Timing): Finding[] {
  const goal = (limit: number): number | undefined => (engine.isBun ? undefined : limit);
  const { core, name } = coreOf(rows);
  const isRewrite = (row: Row): boolean => rewriteWorkloads.some((each) => each.name === row.name);
  const hostile = rows.filter(
    (row) => isRewrite(row) && !rewrites.some(([workload]) => workload === row.name),
  );
  const common = rows.filter((row) => row.suite === 'common' && !isRewrite(row));
  const iterables = rows.filter((row) => row.suite === 'iterables');
  return [
    ...mean(`Mean of ${name}`, core, fused, goal(1)),
    ...worst(`Worst case of ${name}`, core, fused, goal(1.3)),
    ...mean(`Mean of ${name}, with \`'speed'\``, core, speed),
    ...rewrites.flatMap(([workload, what, limit]) =>
      mean(
        what,
        rows.filter((row) => row.name === workload),
        fused,
        goal(limit),
      ),
    ),
    ...worst('Counting, filtering and sorting other data, worst case', hostile, fused),
    ...mean('Joining, grouping and other common chains, mean', common, fused),
    ...worst('Over a Set, Map, string or generator, worst case', iterables, fused, goal(1.2)),
    ...worst('The same in a file with no types', iterables, untyped, goal(1.2)),
  ];
}

/** Each fused lane against its twin from another checkout. Only `'speed'` is held to it. */
export function baselineFindings({ rows, lanes }: Timing): Finding[] {
  const { core, name } = coreOf(rows);
  return lanes.flatMap((lane) => {
    const baseline = lanes.find((other) => other.name === baselineName(lane));
    const overall = baseline && meanOver(core, (row) => speedUp(row, baseline, lane));
    const what = `Time of ${lane.label} over its baseline, mean of ${name}`;
    return overall ? [atMost(what, overall.mean, lane === speed ? 1 : undefined)] : [];
  });
}

/** Each pair of lanes is compared on the cases that both ran. */
export function peerFindings({ rows }: Timing): Finding[] {
  const { core, name } = coreOf(rows);
  return [
    ...lead(
      `Speed-up of fused over the best peer, mean of ${name}`,
      core,
      (row) => speedUp(row, fused, bestPeer(row)),
      5,
    ),
    ...['remeda', 'es-toolkit'].flatMap((peer) =>
      lead(
        `Speed-up of the runtime over ${peer}, mean of ${name}`,
        core,
        (row) => speedUp(row, runtime, laneNamed(peer)),
        1.2,
      ),
    ),
  ];
}

export function coldFindings(jitless: Timing, firstCall: Timing): Finding[] {
  return [
    ...mean('Under `--jitless`, mean', jitless.rows, fused, 1.1),
    ...mean('The first call, mean', firstCall.rows, fused),
  ];
}
