// The command line of the fuzzers that neither shrink nor use threads.

import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';

export function readCampaign(): Record<'programs' | 'seed' | 'skip', number> {
  const { values } = parseArgs({
    options: {
      programs: { type: 'string', default: '50000' },
      seed: { type: 'string', default: String(randomInt(1e9)) },
      skip: { type: 'string', default: '0' },
    },
  });
  for (const [name, text] of Object.entries(values)) {
    if (/^\d{1,9}$/.test(text)) continue;
    console.error(`--${name} must be a whole number below 1e9, received "${text}"`);
    process.exit(2);
  }
  return {
    programs: Number(values.programs),
    seed: Number(values.seed),
    skip: Number(values.skip),
  };
}

/** Prints the shortest of `failures`, and sets the exit code. */
export function reportFailures(failures: string[], programs: number): void {
  const shortest = failures.toSorted((a, b) => a.length - b.length).slice(0, 6);
  for (const failure of shortest) console.error(`\n${failure}`);
  console.log(`\n${failures.length} of ${programs} differ.`);
  process.exitCode = failures.length > 0 ? 1 : 0;
}
