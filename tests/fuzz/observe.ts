// Runs programs, and returns the events of each. The last tell how it ended, and what it exports.
import { setImmediate as idle } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import type { Program } from './grammar/program.js';
import type { Loaded } from './load.js';
import type { Trace } from './trace.js';
import { restart } from './world.js';

/** Programs end within milliseconds. This only turns fused code that hangs into a difference. */
const PATIENCE = 10_000;
const watchdog = { script: new Script('run()'), context: createContext({}) };

function endsInTime(run: () => void): boolean {
  watchdog.context.run = run;
  try {
    watchdog.script.runInContext(watchdog.context, { timeout: PATIENCE });
    return true;
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return false;
  }
}

/** Runs a generator to its end, or leaves it at its sixth `yield`. */
function drive(generator, trace: Trace) {
  for (let round = 0; ; round++) {
    const { done, value } = round === 6 ? generator.return(-1) : generator.next(round % 3);
    if (done) return value;
    trace.record('yielded', value);
  }
}

function start({ suspend }: Program, { run }: Loaded, trace: Trace): void {
  if (suspend === 'await') trace.follow(run(), 'returned', 'threw');
  else trace.outcome(() => (suspend === 'yield' ? drive(run(), trace) : run()));
}

function observe(program: Program, loaded: Loaded): string[] {
  const trace = restart();
  start(program, loaded, trace);
  trace.callClosures();
  return trace.finish(loaded.exports);
}

async function observeWaiting(program: Program, loaded: Loaded): Promise<string[]> {
  const trace = restart();
  if (!endsInTime(() => start(program, loaded, trace))) return ['hung'];
  await idle();
  if (trace.closures.length > 0) {
    if (!endsInTime(() => trace.callClosures())) return ['hung'];
    await idle();
  }
  return trace.finish(loaded.exports);
}

/** The programs that do not wait share one watchdog, which costs more to start than they to run. */
export async function observeAll(
  programs: readonly Program[],
  loaded: readonly Loaded[],
): Promise<string[][]> {
  const traces = programs.map(() => ['hung']);
  endsInTime(() => {
    for (const [position, program] of programs.entries()) {
      if (!program.waits) traces[position] = observe(program, loaded[position]);
    }
  });
  for (const [position, program] of programs.entries()) {
    if (program.waits) traces[position] = await observeWaiting(program, loaded[position]);
  }
  return traces;
}
