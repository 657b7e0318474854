// Runs programs, and returns the events of each. The last events tell how it ended.
import { createContext, Script } from 'node:vm';
import { restart } from './world.js';

/** Programs end within milliseconds. This only turns fused code that hangs into a difference. */
const PATIENCE = 10_000;
const watchdog = { script: new Script('run()'), context: createContext({}) };

function watched<T>(run: () => T): T {
  watchdog.context.run = run;
  return watchdog.script.runInContext(watchdog.context, { timeout: PATIENCE });
}

const kindOf = (program): string => program.constructor.name;
const call = (program) => program.call({ receiver: 1 }, 2);

/** Runs a generator to its end, or leaves it at its sixth `yield`. */
function drive(generator, trace) {
  for (let round = 0; ; round++) {
    const { done, value } = round === 6 ? generator.return(-1) : generator.next(round % 3);
    if (done) return value;
    trace.record('yielded', value);
  }
}

function observe(program): string[] {
  const trace = restart();
  trace.outcome(() =>
    kindOf(program) === 'Function' ? call(program) : drive(call(program), trace),
  );
  return trace.finish();
}

async function observeAsync(program): Promise<string[]> {
  const trace = restart();
  try {
    trace.record('returned', await watched(() => call(program)));
  } catch (error) {
    trace.record('threw', error);
  }
  return trace.finish();
}

/** The programs that do not wait share one watchdog, which costs more to start than they to run. */
export async function observeAll(programs: readonly unknown[]): Promise<string[][]> {
  const waits = programs.map((program) => kindOf(program) === 'AsyncFunction');
  const traces = programs.map(() => ['hung']);
  try {
    watched(() => {
      for (const [position, program] of programs.entries()) {
        if (!waits[position]) traces[position] = observe(program);
      }
    });
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
  }
  for (const [position, program] of programs.entries()) {
    if (waits[position]) traces[position] = await observeAsync(program);
  }
  return traces;
}
