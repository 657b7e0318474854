// Runs programs, and returns the events of each. The last tell how it ended, and what it exports.
import { setImmediate as idle } from 'node:timers/promises';
import { createContext, Script } from 'node:vm';
import type { Program } from './grammar/program.js';
import type { Loaded } from './load.js';
import type { Trace } from './trace.js';
import { restart, SOURCES, type Sources } from './world.js';

export interface Run {
  sources: Sources;
  events: string[];
}

const HUNG: Run[] = [{ sources: 'as written', events: ['hung'] }];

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

function start({ suspend }: Program, loaded: Loaded, exports: object, trace: Trace): void {
  const run = () => loaded(exports);
  if (suspend === 'await') trace.follow(run() as Promise<unknown>, 'returned', 'threw');
  else trace.outcome(() => (suspend === 'yield' ? drive(run(), trace) : run()));
}

function observe(program: Program, loaded: Loaded): Run[] {
  const runs: Run[] = [];
  for (const sources of SOURCES) {
    const trace = restart(sources);
    const exports = {};
    start(program, loaded, exports, trace);
    trace.callClosures();
    runs.push({ sources, events: trace.finish(exports) });
    if (!trace.varies) break;
  }
  return runs;
}

async function observeWaiting(program: Program, loaded: Loaded): Promise<Run[]> {
  const runs: Run[] = [];
  for (const sources of SOURCES) {
    const trace = restart(sources);
    const exports = {};
    if (!endsInTime(() => start(program, loaded, exports, trace))) return HUNG;
    await idle();
    if (trace.closures.length > 0) {
      if (!endsInTime(() => trace.callClosures())) return HUNG;
      await idle();
    }
    runs.push({ sources, events: trace.finish(exports) });
    if (!trace.varies) break;
  }
  return runs;
}

/** The programs that do not wait share one watchdog, which costs more to start than they to run. */
export async function observeAll(
  programs: readonly Program[],
  loaded: readonly Loaded[],
): Promise<Run[][]> {
  const runs = programs.map(() => HUNG);
  // After a program that hangs, it goes on with the next.
  for (let next = 0; next < programs.length; next++) {
    endsInTime(() => {
      for (; next < programs.length; next++) {
        if (!programs[next].waits) runs[next] = observe(programs[next], loaded[next]);
      }
    });
  }
  for (const [position, program] of programs.entries()) {
    if (program.waits) runs[position] = await observeWaiting(program, loaded[position]);
  }
  return runs;
}
