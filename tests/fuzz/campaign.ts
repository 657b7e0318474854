import { Choices, randomOf } from './choices.js';
import { compare, type Difference, Tally } from './compare.js';
import { type Dialect, dialectOf, fileOf, PLAIN } from './dialect.js';
import { type Program, programOf } from './grammar/program.js';
import { shrink } from './shrink.js';

const PROGRAMS_IN_A_FILE = 25;

/** Describes the smallest program that still shows a difference of the kind that `found` has. */
async function explain(written: Dialect, programs: Program[], found: Difference): Promise<string> {
  const differs = async (dialect: Dialect, program: Program): Promise<boolean> =>
    (await compare(dialect, [program]))?.kind === found.kind;
  const suspects = found.position === undefined ? programs : [programs[found.position]];
  for (const { tape } of suspects) {
    for (const dialect of [PLAIN, written]) {
      const program = programOf(dialect, tape);
      if (!(await differs(dialect, program))) continue;
      const small = await shrink(
        program,
        (it) => programOf(dialect, it),
        (it) => differs(dialect, it),
      );
      const target = dialect.target ? `// Compiled to ${dialect.target} and CommonJS.\n` : '';
      return `${target}${fileOf(dialect, [small.code])}\n${(await compare(dialect, [small]))?.details}`;
    }
  }
  const file = fileOf(
    written,
    programs.map(({ code }) => code),
  );
  return `// No program of this file differs by itself.\n${file}\n${found.details}`;
}

export interface Campaign {
  seed: number;
  programs: number;
  onProgress?(tally: Tally): void;
}

/** Tries random programs until one differs. Its `failure` is a report for a person. */
export async function fuzz({
  seed,
  programs: total,
  onProgress,
}: Campaign): Promise<{ tally: Tally; failure?: string }> {
  const tally = new Tally();
  for (let first = 0; first < total; first += PROGRAMS_IN_A_FILE) {
    const dialect = dialectOf(new Choices(randomOf(seed, first, 0)));
    const length = Math.min(PROGRAMS_IN_A_FILE, total - first);
    const programs = Array.from({ length }, (_, at) =>
      programOf(dialect, randomOf(seed, first + at)),
    );
    const found = await compare(dialect, programs, tally);
    if (found) {
      const number = first + (found.position ?? length - 1) + 1;
      const again = `npm run fuzz -- --seed ${seed} --programs ${first + length}`;
      const heading = `Program ${number} of seed ${seed} differs. To see it again: ${again}`;
      return { tally, failure: `${heading}\n\n${await explain(dialect, programs, found)}` };
    }
    onProgress?.(tally);
  }
  return { tally };
}
