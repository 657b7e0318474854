// npm run fuzz:modules -- [--programs N] [--seed N] [--skip N]

import { readCampaign, reportFailures } from '../simple-campaign.js';
import { compileAll, HOSTS } from './compile.js';
import { programOf } from './program.js';
import { eventsOf } from './run.js';

const BATCH = 25;

const { programs, seed, skip } = readCampaign();
console.log(`Fuzzing ${programs} programs of several modules with seed ${seed}`);
const failures: string[] = [];
const tally = { plain: 0, cyclic: 0, whole: 0 };

for (let from = skip; from < skip + programs; from += BATCH) {
  const count = Math.min(BATCH, skip + programs - from);
  const batch = Array.from({ length: count }, (_, at) => programOf(seed, from + at));
  const round = Math.floor(from / BATCH);
  const host = HOSTS[round % HOSTS.length];
  const compiled = compileAll(batch, host, round % 5 === 0 ? 'speed' : 'size');
  for (const [at, { modules, entry, isPlain, isCyclic }] of batch.entries()) {
    const { plain, fused, problems } = compiled[at];
    const listing = Object.entries(modules).map(([name, text]) => `// ${name}.js\n${text}`);
    const report = (what: string) =>
      failures.push(
        [`--seed ${seed} --skip ${from + at} (${host}, from ${entry})`, ...listing, what].join(
          '\n',
        ),
      );
    const expected = await eventsOf(plain, entry, host.endsWith('CommonJS'));
    const actual = await eventsOf(fused, entry, host.endsWith('CommonJS'));
    const differs = [...expected, undefined].findIndex(
      (event, position) => event !== actual[position],
    );
    // A function that one chain of a file cannot take in is refused for its other chains too.
    const clashes = problems.some((it) => it.includes('name of an export'));
    const isExcused = (it: string): boolean =>
      !isPlain ||
      it.includes('name of an export') ||
      (clashes && it.includes('not a built-in step'));
    const problem = problems.find((it) => !isExcused(it) || it.includes('the transformer failed'));
    if (differs >= 0)
      report(`event ${differs}:\n  runtime: ${expected[differs]}\n  fused:   ${actual[differs]}`);
    else if (expected.includes('SyntaxError')) report('it is not valid');
    else if (problem) report(problem);
    tally.plain += Number(isPlain);
    tally.cyclic += Number(isCyclic);
    tally.whole += Number(problems.length === 0);
  }
}

console.log(
  `${tally.cyclic} had a cycle. ${tally.plain} had to be wholly fused, and ${tally.whole} were.`,
);
reportFailures(failures, programs);
