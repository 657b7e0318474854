import { median } from 'simple-statistics';
import { type Lane, timedInFull } from '../lanes.js';
import type { Absent, Case } from '../workload.js';
import { checkDigest, expectedDigest } from './check.js';
import { type LaneProcess, OutOfMemory } from './lane-process.js';

export interface Pace {
  /** The least length of one sample. A short call is repeated to fill it. */
  sampleMs: number;
  /** The most samples that a lane takes of a case. */
  rounds: number;
  /**
   * A lane takes no further sample of a case once it has spent this long on it. The fused and the
   * hand-written lanes get three times as long, because theirs is the smallest difference.
   */
  budgetMs: number;
  /**
   * A slow lane that would need longer for one call of a stream workload gets a smaller input. If a
   * first call takes longer all the same, it is the only sample.
   */
  limitMs: number;
}

/** What the fused and the hand-written lanes take whatever their budget, to have a median. */
const leastRounds = 3;

export interface Race {
  handMs: number;
  /** Each sample's time over that of the hand-written loop in the same round. */
  ratios: Map<Lane, number[] | Absent>;
}

/** What a race needs of a lane's process. */
export type Runner = Pick<LaneProcess, 'lane' | 'ask' | 'start'>;

interface Entrant {
  runner: Runner;
  calls: number;
  /** What is left of its budget. */
  leftMs: number;
  /** Milliseconds per call, by round. */
  times: number[];
}

async function enter(
  runner: Runner,
  firstMs: number,
  { workload, size }: Case,
  pace: Pace,
): Promise<Entrant> {
  if (firstMs > pace.limitMs && !timedInFull(runner.lane)) {
    await runner.ask('collectGarbage');
    return { runner, calls: 1, leftMs: 0, times: [firstMs] };
  }
  await runner.ask('rewarm', workload.name, size);
  // The first call does not tell how many fill a sample, since it may have waited for the compiler.
  const calls = await runner.ask('callsToFill', workload.name, size, pace.sampleMs);
  const leftMs = pace.budgetMs * (timedInFull(runner.lane) ? 3 : 1);
  return { runner, calls, leftMs, times: [] };
}

/** Takes a sample from each lane in turn, so that a slow spell of the machine hits all alike. */
async function runRounds(entrants: Entrant[], { workload, size }: Case, pace: Pace): Promise<void> {
  for (let round = 0; round < pace.rounds; round++) {
    const active = entrants.filter(
      ({ runner, leftMs }) => leftMs > 0 || (round < leastRounds && timedInFull(runner.lane)),
    );
    if (active.length === 0) return;
    if (active[0] !== entrants[0]) active.unshift(entrants[0]);
    for (const entrant of round % 2 === 0 ? active : active.reverse()) {
      const ms = await entrant.runner.ask('sample', workload.name, size, entrant.calls);
      entrant.times.push(ms);
      entrant.leftMs -= ms * entrant.calls;
    }
  }
}

/** Checks and times one case. The first runner is the hand-written lane's. */
export async function race(runners: Runner[], subject: Case, pace: Pace): Promise<Race> {
  const ratios: Race['ratios'] = new Map();
  const entrants: Entrant[] = [];
  let expected: string | undefined;
  for (const runner of runners) {
    try {
      const first = await runner.ask('callOnce', subject.workload.name, subject.size);
      expected ??= expectedDigest(subject, first.digest);
      checkDigest(runner.lane, subject, first.digest, expected);
      entrants.push(await enter(runner, first.ms, subject, pace));
    } catch (error) {
      if (!(error instanceof OutOfMemory && runner.lane.peer)) throw error;
      ratios.set(runner.lane, { absent: 'ran out of memory' });
      await runner.start();
    }
  }
  await runRounds(entrants, subject, pace);

  const [{ times: handTimes }, ...others] = entrants;
  const handMs = median(handTimes);
  for (const { runner, times } of others) {
    const lone = times.length === 1;
    ratios.set(
      runner.lane,
      times.map((ms, round) => ms / (lone ? handMs : handTimes[round])),
    );
  }
  return { handMs, ratios };
}
