// Settles the engines and lanes of a part, from the options and the part's own defaults.
import { uniq } from 'es-toolkit';
import { type Engine, findEngine } from '../engine.js';
import { buildLane } from '../fuse-lane.js';
import { baselineOf, covers, hand, type Lane, runsOn } from '../lanes.js';
import type { Options } from '../options.js';
import type { Case } from '../workload.js';

/** The engines asked for. Failing that, `forDocs` when writing them, and otherwise this Node. */
export function chooseEngines({ engines, write }: Options, forDocs: string[]): Engine[] {
  return (engines ?? (write ? forDocs : [process.versions.node])).map(findEngine);
}

export function chooseNodes(options: Options, forDocs: string[]): Engine[] {
  const nodes = chooseEngines(options, forDocs).filter((engine) => !engine.isBun);
  if (nodes.length > 0) return nodes;
  throw new Error('Build cost, cold code and memory are measured on Node only.');
}

/** Compiles and returns the lanes asked for, or else `usual`, that suit the engine and the cases. */
export async function prepareLanes(
  options: Options,
  usual: readonly Lane[],
  engine: Engine,
  cases: Case[],
): Promise<Lane[]> {
  const { lanes: named, baseline } = options;
  const unfit = named?.find((lane) => !runsOn(lane, engine.nodeVersion));
  if (unfit) {
    throw new Error(`The ${unfit.name} lane needs Node ${unfit.sinceNode}: add --engines 24.`);
  }
  const suites = uniq(cases.map(({ workload }) => workload.suite));
  const chosen = (named ?? usual)
    .filter((lane) => lane !== hand && runsOn(lane, engine.nodeVersion))
    .filter((lane) => suites.some((suite) => covers(lane, suite)))
    .flatMap((lane) => (baseline && lane.compiled ? [lane, baselineOf(lane, baseline)] : [lane]));
  if (chosen.length === 0) throw new Error('None of these lanes runs any of these workloads.');
  for (const lane of chosen) {
    for (const suite of suites) if (covers(lane, suite)) await buildLane(lane, suite);
  }
  return chosen;
}
