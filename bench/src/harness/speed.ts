import { uniq } from 'es-toolkit';
import { median } from 'simple-statistics';
import type { Engine } from '../engine.js';
import { covers, hand, type Lane, timedInFull } from '../lanes.js';
import { showProgress } from '../progress.js';
import { type Figure, type Row, summarise, type Timing } from '../statistics.js';
import type { Absent, Case } from '../workload.js';
import { type LaneProcess, withProcesses } from './lane-process.js';
import { onOneCore } from './one-core.js';
import { type Pace, race } from './race.js';

export interface SpeedPlan {
  cases: Case[];
  /** The lanes to compare with the hand-written one. */
  lanes: Lane[];
  pace: Pace;
  engine: Engine;
  /** How many fresh processes each fused lane gets. */
  heats: number;
}

interface Tally {
  subject: Case;
  handMs: number[];
  lanes: Map<Lane, { size: number; ratios: number[][] } | Absent>;
}

/** The case's size, or a tenth or a hundredth of it if the lane is too slow for more. */
async function affordableSize(
  runner: LaneProcess,
  { workload, size }: Case,
  pace: Pace,
): Promise<number> {
  if (timedInFull(runner.lane) || workload.suite !== 'stream') return size;
  const probe = size / 1000;
  const probeMs = await runner.ask('sample', workload.name, probe, 1);
  return [size, size / 10].find((n) => (probeMs * n) / probe <= pace.limitMs) ?? size / 100;
}

async function measureCase(
  tally: Tally,
  [baseline, ...others]: LaneProcess[],
  pace: Pace,
): Promise<void> {
  const { workload } = tally.subject;
  const bySize = new Map([[tally.subject.size, [baseline]]]);
  for (const runner of others.filter(({ lane }) => covers(lane, workload.suite))) {
    const absent = runner.absences[workload.name];
    if (absent) {
      tally.lanes.set(runner.lane, { absent });
      continue;
    }
    const size = await affordableSize(runner, tally.subject, pace);
    bySize.set(size, [...(bySize.get(size) ?? [baseline]), runner]);
  }
  for (const [size, runners] of bySize) {
    const { handMs, ratios } = await race(runners, { workload, size }, pace);
    if (size === tally.subject.size) tally.handMs.push(handMs);
    for (const [lane, outcome] of ratios) {
      const known = tally.lanes.get(lane);
      const earlier = known && 'ratios' in known ? known.ratios : [];
      tally.lanes.set(
        lane,
        'absent' in outcome ? outcome : { size, ratios: [...earlier, outcome] },
      );
    }
  }
}

function toRow({ subject, handMs, lanes }: Tally): Row {
  const figures = new Map<Lane, Figure>();
  const absences = new Map<Lane, string>();
  for (const [lane, outcome] of lanes) {
    if ('absent' in outcome) absences.set(lane, outcome.absent);
    else figures.set(lane, { ...summarise(outcome.ratios), size: outcome.size });
  }
  const { workload, size } = subject;
  return {
    name: workload.name,
    chain: workload.chain,
    suite: workload.suite,
    size,
    handMs: median(handMs),
    figures,
    absences,
  };
}

/**
 * Times every case on one engine. The first heat has all the lanes. Later heats repeat the fused and
 * the hand-written lanes in fresh processes, because the same code is not always optimised the same way.
 */
export async function measureSpeed({
  engine,
  cases,
  lanes,
  pace,
  heats,
}: SpeedPlan): Promise<Timing> {
  const tallies = cases.map((subject): Tally => ({ subject, handMs: [], lanes: new Map() }));
  const suites = uniq(cases.map(({ workload }) => workload.suite));
  for (let heat = 1; heat <= heats; heat++) {
    const entered = heat === 1 ? lanes : lanes.filter(timedInFull);
    if (entered.length === 0) break;
    const title = `${engine.label}, heat ${heat} of ${heats}`;
    showProgress(`${title}: warming up`);
    const measureAll = async (processes: LaneProcess[]): Promise<void> => {
      for (const tally of tallies) {
        showProgress(`${title}: ${tally.subject.workload.name}/${tally.subject.size}`);
        await measureCase(tally, processes, pace);
      }
    };
    await onOneCore(() => withProcesses([hand, ...entered], { engine, suites }, measureAll));
  }
  return { engine, lanes, heats, rows: tallies.map(toRow) };
}
