// npm run fuzz:async -- [--programs N] [--seed N] [--skip N]

import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { fuzzAsync } from './campaign.js';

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

const programs = Number(values.programs);
console.log(`Fuzzing ${programs} async programs with seed ${values.seed}`);
const failures = await fuzzAsync(Number(values.seed), Number(values.skip), programs);
for (const failure of failures.slice(0, 6)) console.error(`\n${failure}`);
console.log(`\n${failures.length} of ${programs} differ.`);
process.exitCode = failures.length > 0 ? 1 : 0;
