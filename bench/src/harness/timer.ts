import type { Run } from '../lanes.js';

/** Every result is stored here, so that the engine cannot drop the work that made it. */
export const kept = { result: undefined as unknown, firstCodeUnit: 0 };

/**
 * Milliseconds per call. All of a lane's workloads pass through the one call site here, so the
 * engine inlines none of them, and cannot hoist a call out of the loop or fold in its input.
 */
export function timeCalls(run: Run, input: unknown, calls: number): number {
  const start = performance.now();
  for (let i = 0; i < calls; i++) {
    const result = run(input);
    // A string built with `+=` is only copied together when first read. That is part of its cost.
    if (typeof result === 'string') kept.firstCodeUnit = result.charCodeAt(0);
    kept.result = result;
  }
  return (performance.now() - start) / calls;
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Repeats a call for `ms` of processor time, so that a busy machine does not cut it short. */
export function exercise(run: Run, input: unknown, ms: number): void {
  const end = processorMs() + ms;
  for (let calls = 1; processorMs() < end; calls++) timeCalls(run, input, calls);
}

/**
 * How many calls fill `ms`, by ever longer batches. It warms up on this input first: a large one may
 * take a branch that no other has, and the engine then compiles the code again.
 */
export function callsToFill(run: Run, input: unknown, ms: number, warmMs: number): number {
  exercise(run, input, warmMs);
  for (let calls = 1; ; calls *= 2) {
    const each = timeCalls(run, input, calls);
    if (each * calls >= ms) return Math.ceil(ms / each);
  }
}
