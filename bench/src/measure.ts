// Decides what is measured where, and in which order.
import { uniq } from 'es-toolkit';
import { type BuildCost, measureBuildCost } from './build-cost/measure.js';
import { type Engine, findEngine } from './engine.js';
import { buildLane } from './fuse-lane.js';
import { measureFirstCalls } from './harness/first-call.js';
import { type Memory, measureMemory } from './harness/memory.js';
import { repeatHeats, SpeedTrial } from './harness/speed.js';
import {
  covers,
  fused,
  hand,
  type Lane,
  lanes,
  runsOn,
  runtime,
  speed,
  timedInFull,
} from './lanes.js';
import type { Options } from './options.js';
import { bytesByChain, measureSizes, type Sizes } from './size/measure.js';
import type { Row } from './statistics.js';
import type { Case, Suite } from './workload.js';

export interface Timing {
  kind: 'hot' | 'jitless' | 'first call';
  engine: Engine;
  lanes: Lane[];
  /** The fresh processes that each fused lane had. */
  heats: number;
  rows: Row[];
}

export interface Results {
  timings: Timing[];
  /** The minified size of each chain's function, in the lanes that are loops. */
  bytes: Map<Lane, Map<string, number>>;
  sizes?: Sizes;
  memory?: Memory;
  build?: { engine: Engine; costs: BuildCost[] };
}

const suitesOf = (cases: Case[]): Suite[] => uniq(cases.map(({ workload }) => workload.suite));

/** The lanes asked for, or else `usual`, as far as they apply to the engine and the cases. */
function lanesFor(usual: readonly Lane[], engine: Engine, cases: Case[], options: Options): Lane[] {
  const unfit = options.lanes?.find((lane) => !runsOn(lane, engine.nodeVersion));
  if (unfit)
    throw new Error(`The ${unfit.name} lane needs Node ${unfit.sinceNode}: add --engines 24.`);
  const chosen = (options.lanes ?? usual)
    .filter((lane) => lane !== hand && runsOn(lane, engine.nodeVersion))
    .filter((lane) => suitesOf(cases).some((suite) => covers(lane, suite)));
  if (chosen.length === 0) throw new Error('None of these lanes runs any of these workloads.');
  return chosen;
}

/** Everyday chains over little data: those that an application runs too seldom to optimise. */
function coldCases(cases: Case[]): Case[] {
  const cold = cases.filter(({ workload, size }) => workload.suite === 'everyday' && size <= 1000);
  if (cold.length > 0) return cold;
  throw new Error(
    'Cold code is timed on everyday workloads of up to 1,000 elements; none matches.',
  );
}

async function compileLanes(chosen: Lane[], suites: Suite[], results: Results): Promise<void> {
  for (const lane of [hand, ...chosen.filter(timedInFull)]) {
    const bytes = results.bytes.get(lane) ?? new Map<string, number>();
    results.bytes.set(lane, bytes);
    for (const suite of suites.filter((each) => covers(lane, each))) {
      if (lane.compiled) await buildLane(lane, suite);
      for (const [chain, size] of await bytesByChain(lane, suite)) bytes.set(chain, size);
    }
  }
}

/** Fills `results` as it goes, so that what was measured before a failure is not lost. */
export async function measure(options: Options, results: Results): Promise<void> {
  const { parts, cases, pace, quick } = options;
  const engines = options.engines.map(findEngine);
  const nodes = engines.filter((engine) => !engine.isBun);
  const needsNode = (['cold', 'memory', 'build'] as const).find((part) => parts.has(part));
  if (needsNode && nodes.length === 0) throw new Error(`"${needsNode}" is measured on Node only.`);

  const hot = (parts.has('speed') ? engines : []).map((engine) => {
    const usual = engine.isBun ? lanes.filter(timedInFull) : lanes;
    return new SpeedTrial({ engine, cases, pace, lanes: lanesFor(usual, engine, cases, options) });
  });
  const jitless = (parts.has('cold') ? nodes : []).map((node) => {
    const engine = { ...node, flags: [...node.flags, '--jitless'] };
    const chosen = lanesFor([fused, speed, runtime], engine, coldCases(cases), options);
    return new SpeedTrial({ engine, cases: coldCases(cases), pace, lanes: chosen });
  });
  const memoryLanes = (options.lanes ?? [fused]).filter(
    (lane) => !lane.peer && covers(lane, 'stream'),
  );

  const plans = [...hot, ...jitless].map(({ plan }) => plan);
  await compileLanes(
    uniq([...plans.flatMap((plan) => plan.lanes), ...(parts.has('memory') ? memoryLanes : [])]),
    uniq<Suite>([
      ...suitesOf(plans.flatMap((plan) => plan.cases)),
      ...(parts.has('memory') ? (['stream', 'common'] as const) : []),
    ]),
    results,
  );

  if (parts.has('size')) results.sizes = await measureSizes();
  if (parts.has('memory'))
    results.memory = await measureMemory([hand, ...memoryLanes], nodes[0], quick);
  if (parts.has('build')) {
    const costs = options.files.map((files, index) =>
      measureBuildCost(files, quick || index > 0 ? 1 : 3, nodes[0].execPath),
    );
    results.build = { engine: nodes[0], costs };
  }

  const record = (kind: Timing['kind'], { plan, heats, rows }: SpeedTrial): Timing => {
    return { kind, engine: plan.engine, lanes: plan.lanes, heats, rows };
  };
  for (const [index, trial] of jitless.entries()) {
    await trial.heat();
    results.timings.push(record('jitless', trial));
    const { lanes: chosen, cases: cold } = trial.plan;
    const workloads = uniq(cold.map(({ workload }) => workload));
    const heats = quick ? 3 : 7;
    const rows = await measureFirstCalls(workloads, chosen, nodes[index], heats);
    results.timings.push({ kind: 'first call', engine: nodes[index], lanes: chosen, heats, rows });
  }

  // The further heats come last, and take what time is left.
  const done: SpeedTrial[] = [];
  try {
    for (const trial of hot) {
      await trial.heat();
      done.push(trial);
    }
    await repeatHeats(hot, options.heats, () => 60_000 * options.minutes - performance.now());
  } finally {
    results.timings.unshift(...done.map((trial) => record('hot', trial)));
  }
}
