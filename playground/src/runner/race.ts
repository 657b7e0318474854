/** Long enough for a browser's clock, which may tick only once a millisecond. */
const SAMPLE_MS = 15;
const WARM_UP_MS = 100;
const ROUNDS = { least: 3, most: 15 };
const BUDGET_MS = 1500;

/** Holds each result, so that the engine cannot skip the work. */
const sink: unknown[] = [];

function sample(task: () => unknown, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) sink[0] = task();
  return performance.now() - start;
}

/** Warms a task up, and finds how many calls fill a sample. */
function calibrate(task: () => unknown): number {
  const end = performance.now() + WARM_UP_MS;
  let calls = 1;
  do {
    while (sample(task, calls) < SAMPLE_MS) calls *= 2;
  } while (performance.now() < end);
  return calls;
}

export interface Racer {
  task(): unknown;
  /** Wraps each stretch of calls to `task`, and may skip it. */
  turn(stretch: () => void): void;
}

/** Each task's median time for a call, in ms. They take turns, so noise hits all of them alike. */
export function race(racers: readonly Racer[]): number[] {
  const lanes = racers.map((racer) => ({ ...racer, calls: 1, times: [] as number[] }));
  for (const lane of lanes) {
    lane.turn(() => {
      lane.calls = calibrate(lane.task);
    });
  }
  const end = performance.now() + BUDGET_MS;
  for (let round = 0; round < ROUNDS.most; round++) {
    if (round >= ROUNDS.least && performance.now() > end) break;
    for (const { task, turn, calls, times } of lanes) {
      turn(() => times.push(sample(task, calls) / calls));
    }
  }
  return lanes.map(({ times }) => times.sort((a, b) => a - b)[times.length >> 1]);
}
