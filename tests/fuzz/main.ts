import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { fuzzInThreads, serve } from './jobs.js';

const USAGE = 'Usage: npm run fuzz -- [--programs n] [--seed s] [--skip n] [--jobs n]';
const PROGRAMS_BETWEEN_REPORTS = 5000;

function readOptions(): Record<'programs' | 'seed' | 'skip' | 'jobs', number> {
  try {
    const { values } = parseArgs({
      options: {
        programs: { type: 'string', default: '100000' },
        seed: { type: 'string', default: String(randomInt(1e9)) },
        skip: { type: 'string', default: '0' },
        jobs: { type: 'string', default: String(availableParallelism()) },
      },
    });
    for (const [name, text] of Object.entries(values)) {
      if (!/^\d{1,9}$/.test(text))
        throw new Error(`--${name} must be a whole number below 1e9, received "${text}"`);
    }
    if (Number(values.jobs) === 0) throw new Error('--jobs must be at least 1');
    return Object.fromEntries(Object.entries(values).map(([name, text]) => [name, Number(text)]));
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

async function main(): Promise<void> {
  const { programs, seed, skip, jobs } = readOptions();
  const began = performance.now();
  const seconds = (): string => `${Math.round((performance.now() - began) / 1000)} s`;
  console.log(`Fuzzing ${programs} programs with seed ${seed}`);
  let reported = 0;
  const { tally, failure } = await fuzzInThreads(
    new URL(import.meta.url),
    jobs,
    { seed, from: skip, programs },
    (soFar) => {
      if (soFar.programs < reported + PROGRAMS_BETWEEN_REPORTS) return;
      reported = soFar.programs;
      console.log(`${reported} agree after ${seconds()}`);
    },
  );
  if (failure) {
    console.error(failure);
    process.exitCode = 1;
    return;
  }
  const { fused, partial, runtime } = tally.sites;
  console.log(`No difference in ${tally.programs} programs, after ${seconds()}.`);
  console.log(`${tally.modules} were whole modules.`);
  console.log(`${tally.returned} returned and the others threw, with ${tally.events} events.`);
  console.log(`Chains: ${fused} fused, ${partial} partial, ${runtime} left to the runtime.`);
}

if (isMainThread) await main();
else serve();
