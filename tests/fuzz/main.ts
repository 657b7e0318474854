import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import type { Campaign, Failure } from './campaign.js';
import { FEATURES, isFeature } from './features.js';
import { groupsOf, headingOf, reproduce } from './groups.js';
import { fuzzInThreads, serve } from './jobs.js';

const USAGE = `Usage: npm run fuzz -- [--programs n] [--seed s] [--skip n] [--jobs n] [--lenient]
                       [--without a,b] [--only a,b] [--keep-going [--examples n]]

--keep-going goes on after a difference, and in the end groups all by their symptom.
--examples is how many programs of each group are then shrunk and printed. The default is 1.
--lenient lets a chain be left to the runtime for any reason.
--without passes over the programs that use any of these, and --only those that do not use all.
Both take exports of the runtime, and:
${Object.entries(FEATURES)
  .map(([name, meaning]) => `  ${name.padEnd(12)}${meaning}`)
  .join('\n')}`;
const PROGRAMS_BETWEEN_REPORTS = 5000;

type Options = Record<'programs' | 'seed' | 'skip' | 'jobs' | 'examples', number> & {
  without: string[];
  only: string[];
  lenient: boolean;
  keepGoing: boolean;
};

function featuresIn(flag: string, list: string): string[] {
  const names = list.split(',').filter(Boolean);
  const unknown = names.find((name) => !isFeature(name));
  if (unknown) throw new Error(`--${flag} does not know "${unknown}"`);
  return names;
}

function readOptions(): Options {
  try {
    const { values } = parseArgs({
      options: {
        programs: { type: 'string', default: '100000' },
        seed: { type: 'string', default: String(randomInt(1e9)) },
        skip: { type: 'string', default: '0' },
        jobs: { type: 'string', default: String(availableParallelism()) },
        without: { type: 'string', default: '' },
        only: { type: 'string', default: '' },
        lenient: { type: 'boolean', default: false },
        'keep-going': { type: 'boolean', default: false },
        examples: { type: 'string', default: '1' },
      },
    });
    const { without, only, lenient, 'keep-going': keepGoing, ...numbers } = values;
    for (const [name, text] of Object.entries(numbers)) {
      if (!/^\d{1,9}$/.test(text))
        throw new Error(`--${name} must be a whole number below 1e9, received "${text}"`);
    }
    if (Number(values.jobs) === 0) throw new Error('--jobs must be at least 1');
    const entries = Object.entries(numbers).map(([name, text]) => [name, Number(text)]);
    return {
      ...Object.fromEntries(entries),
      without: featuresIn('without', without),
      only: featuresIn('only', only),
      lenient,
      keepGoing,
    };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

async function printGroups(
  campaign: Campaign,
  failures: Failure[],
  examples: number,
): Promise<void> {
  const groups = groupsOf(failures);
  for (const group of groups) console.error(headingOf(group));
  for (const group of groups) {
    for (const failure of group.slice(0, examples))
      console.error(`\n=== ${headingOf(group)}\n${await reproduce(campaign, failure)}`);
  }
}

async function main(): Promise<void> {
  const { programs, seed, skip, jobs, examples, ...rest } = readOptions();
  const campaign = { seed, from: skip, programs, shrinks: !rest.keepGoing, ...rest };
  const began = performance.now();
  const seconds = (): string => `${Math.round((performance.now() - began) / 1000)} s`;
  console.log(`Fuzzing ${programs} programs with seed ${seed}`);
  const symptoms = new Set<string>();
  let reported = 0;
  const { tally, failures } = await fuzzInThreads(
    new URL(import.meta.url),
    jobs,
    campaign,
    (soFar, found) => {
      for (const { number, symptom } of rest.keepGoing ? found : []) {
        if (!symptoms.has(symptom)) console.error(`New at ${number}: ${symptom}`);
        symptoms.add(symptom);
      }
      if (soFar.programs < reported + PROGRAMS_BETWEEN_REPORTS) return;
      reported = soFar.programs;
      console.log(`${reported} agree after ${seconds()}`);
    },
  );
  if (failures.length > 0) {
    const count = `${failures.length} differ and ${tally.programs} agree, after ${seconds()}.`;
    console.error(rest.keepGoing ? count : failures[0].report);
    if (rest.keepGoing) await printGroups(campaign, failures, examples);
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
