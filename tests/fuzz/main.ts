// npm run fuzz -- [--programs n] [--seed s]
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { fuzz } from './campaign.js';

function readOptions(): { programs: number; seed: number } {
  const { values } = parseArgs({
    options: {
      programs: { type: 'string', default: '100000' },
      seed: { type: 'string', default: String(randomInt(1e9)) },
    },
  });
  for (const [name, text] of Object.entries(values)) {
    if (!/^\d{1,9}$/.test(text))
      throw new Error(`--${name} must be a whole number below 1e9, received "${text}"`);
  }
  return { programs: Number(values.programs), seed: Number(values.seed) };
}

let options: ReturnType<typeof readOptions>;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\nUsage: npm run fuzz -- [--programs n] [--seed s]`);
  process.exit(2);
}

const began = performance.now();
const seconds = (): string => `${Math.round((performance.now() - began) / 1000)} s`;
console.log(`Fuzzing ${options.programs} programs with seed ${options.seed}`);
const { tally, failure } = await fuzz({
  ...options,
  onProgress({ programs }) {
    if (programs % 5000 === 0) console.log(`${programs} agree after ${seconds()}`);
  },
});
if (failure) {
  console.error(failure);
  process.exitCode = 1;
} else {
  const { fused, partial, runtime } = tally.sites;
  console.log(`No difference in ${tally.programs} programs, after ${seconds()}.`);
  console.log(`${tally.returned} returned and the others threw, with ${tally.events} events.`);
  console.log(`Chains: ${fused} fused, ${partial} partial, ${runtime} left to the runtime.`);
}
