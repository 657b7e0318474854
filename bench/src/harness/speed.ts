import { sumBy, uniq } from 'es-toolkit';
import { median } from 'simple-statistics';
import type { Engine } from '../engine.js';
import { covers, hand, type Lane, timedInFull } from '../lanes.js';
import { showProgress } from '../progress.js';
import { type Figure, type Row, summarise } from '../statistics.js';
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
export class SpeedTrial {
  heats = 0;
  /** About how long a further heat would take. */
  nextHeatMs = 0;
  private readonly tallies: Tally[];

  constructor(readonly plan: SpeedPlan) {
    this.tallies = plan.cases.map((subject) => ({ subject, handMs: [], lanes: new Map() }));
  }

  get rows(): Row[] {
    return this.tallies.map(toRow);
  }

  async heat(): Promise<void> {
    const { engine, cases, pace } = this.plan;
    const lanes = this.heats === 0 ? this.plan.lanes : this.plan.lanes.filter(timedInFull);
    if (lanes.length === 0) return;
    const title = `${engine.label}, heat ${++this.heats}`;
    const suites = uniq(cases.map(({ workload }) => workload.suite));
    showProgress(`${title}: warming up`);
    const measureAll = async (processes: LaneProcess[]): Promise<void> => {
      for (const tally of this.tallies) {
        showProgress(`${title}: ${tally.subject.workload.name}/${tally.subject.size}`);
        await measureCase(tally, processes, pace);
      }
      this.nextHeatMs = sumBy(processes, ({ lane, busyMs }) => (timedInFull(lane) ? busyMs : 0));
    };
    await onOneCore(() => withProcesses([hand, ...lanes], { engine, suites }, measureAll));
  }
}

type Repeatable = Pick<SpeedTrial, 'nextHeatMs' | 'heat'>;

/** Gives the trials further heats in turn, up to `heats` each, but none that would overrun. */
export async function repeatHeats(
  trials: readonly Repeatable[],
  heats: number,
  leftMs: () => number,
): Promise<void> {
  for (let heat = 2; heat <= heats; heat++) {
    for (const trial of trials) if (trial.nextHeatMs < leftMs()) await trial.heat();
  }
}
