import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import type { Failure } from './campaign.js';
import { FEATURES, isFeature } from './features.js';
import { fuzzInThreads, serve } from './jobs.js';

const USAGE = `Usage: npm run fuzz -- [--programs n] [--seed s] [--skip n] [--jobs n] [--without a,b] [--lenient]
                       [--keep-going [--shrink]]

--keep-going lists every program that differs, with a line for each, instead of stopping at the first.
--shrink makes it shrink and print each of them too, which is slow.
--lenient lets a chain be left to the runtime for any reason.
--without passes over the programs that use an export of the runtime, or one of these:
${Object.entries(FEATURES)
  .map(([name, meaning]) => `  ${name.padEnd(12)}${meaning}`)
  .join('\n')}`;
const PROGRAMS_BETWEEN_REPORTS = 5000;

type Options = Record<'programs' | 'seed' | 'skip' | 'jobs', number> & {
  without: string[];
  lenient: boolean;
  keepGoing: boolean;
  shrinks: boolean;
};

function readOptions(): Options {
  try {
    const { values } = parseArgs({
      options: {
        programs: { type: 'string', default: '100000' },
        seed: { type: 'string', default: String(randomInt(1e9)) },
        skip: { type: 'string', default: '0' },
        jobs: { type: 'string', default: String(availableParallelism()) },
        without: { type: 'string', default: '' },
        lenient: { type: 'boolean', default: false },
        'keep-going': { type: 'boolean', default: false },
        shrink: { type: 'boolean', default: false },
      },
    });
    const { without: list, lenient, 'keep-going': keepGoing, shrink, ...numbers } = values;
    const without = list.split(',').filter(Boolean);
    const unknown = without.find((name) => !isFeature(name));
    if (unknown) throw new Error(`--without does not know "${unknown}"`);
    for (const [name, text] of Object.entries(numbers)) {
      if (!/^\d{1,9}$/.test(text))
        throw new Error(`--${name} must be a whole number below 1e9, received "${text}"`);
    }
    if (Number(values.jobs) === 0) throw new Error('--jobs must be at least 1');
    const entries = Object.entries(numbers).map(([name, text]) => [name, Number(text)]);
    return {
      ...Object.fromEntries(entries),
      without,
      lenient,
      keepGoing,
      shrinks: shrink || !keepGoing,
    };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

function summaryOf({ number, kind, details }: Failure): string {
  const lines = details.split('\n').filter((line) => !line.startsWith('both:'));
  return `${number} ${kind}: ${lines.map((line) => line.slice(0, 120)).join(' | ')}`;
}

async function main(): Promise<void> {
  const { programs, seed, skip, jobs, ...rest } = readOptions();
  const began = performance.now();
  const seconds = (): string => `${Math.round((performance.now() - began) / 1000)} s`;
  console.log(`Fuzzing ${programs} programs with seed ${seed}`);
  let reported = 0;
  const { tally, failures } = await fuzzInThreads(
    new URL(import.meta.url),
    jobs,
    { seed, from: skip, programs, ...rest },
    (soFar, found) => {
      for (const failure of rest.keepGoing ? found : [])
        console.error(rest.shrinks ? `${failure.report}\n` : summaryOf(failure));
      if (soFar.programs < reported + PROGRAMS_BETWEEN_REPORTS) return;
      reported = soFar.programs;
      console.log(`${reported} agree after ${seconds()}`);
    },
  );
  if (failures.length > 0) {
    const count = `${failures.length} differ and ${tally.programs} agree, after ${seconds()}.`;
    console.error(rest.keepGoing ? count : failures[0].report);
    process.exitCode = 1;
    return;
  }
  const { fused, partial, runtime } = tally.sites;
  console.log(`No difference in ${tally.programs} programs, after ${seconds()}.`);
  console.log(`${tally.modules} were whole modules.`);
  console.log(
    `${tally.returned} returned and the others threw, with ${tally.events} events in ${tally.runs} runs.`,
  );
  console.log(`Chains: ${fused} fused, ${partial} partial, ${runtime} left to the runtime.`);
}

if (isMainThread) await main();
else serve();
