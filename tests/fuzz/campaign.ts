import { Choices, randomOf } from './choices.js';
import { compare, type Difference, filesOf } from './compare.js';
import { captionOf, type Dialect, dialectOf, fileOf, PLAIN } from './dialect.js';
import { type Program, programOf } from './grammar/program.js';
import { shrink } from './shrink.js';
import { Tally } from './tally.js';

const PROGRAMS_IN_A_BATCH = 25;

/** Describes the smallest program that still shows a difference of the kind that `found` has. */
async function explain(written: Dialect, programs: Program[], found: Difference): Promise<string> {
  const differs = async (dialect: Dialect, program: Program): Promise<boolean> =>
    (await compare(dialect, [program]))?.kind === found.kind;
  const suspects = found.position === undefined ? programs : [programs[found.position]];
  const plainer = written.modules ? [] : [{ ...PLAIN, optimize: written.optimize }];
  for (const { tape } of suspects) {
    for (const dialect of [...plainer, written]) {
      const program = programOf(dialect, tape);
      if (!(await differs(dialect, program))) continue;
      const small = await shrink(
        program,
        (it) => programOf(dialect, it),
        (it) => differs(dialect, it),
      );
      const details = (await compare(dialect, [small]))?.details;
      return `${captionOf(dialect)}\n${fileOf(dialect, [small.code])}\n${details}`;
    }
  }
  const note = '// No program of this batch differs by itself.';
  return [captionOf(written), note, ...filesOf(written, programs), found.details].join('\n');
}

export interface Campaign {
  seed: number;
  /** How many programs of the seed to skip. */
  from?: number;
  programs: number;
}

export interface Outcome {
  tally: Tally;
  /** A report for a person. */
  failure?: string;
}

/** Tries random programs until one differs. Each depends only on the seed and on its number. */
export async function fuzz({ seed, from = 0, programs: total }: Campaign): Promise<Outcome> {
  const tally = new Tally();
  for (let first = from; first < from + total; ) {
    const batch = first - (first % PROGRAMS_IN_A_BATCH);
    const dialect = dialectOf(new Choices(randomOf(seed, batch, 0)));
    const length = Math.min(batch + PROGRAMS_IN_A_BATCH, from + total) - first;
    const programs = Array.from({ length }, (_, at) =>
      programOf(dialect, randomOf(seed, first + at)),
    );
    const found = await compare(dialect, programs, tally);
    if (found) {
      const number = first + (found.position ?? length - 1) + 1;
      const again = `npm run fuzz -- --seed ${seed} --skip ${first} --programs ${length}`;
      const heading = `Program ${number} of seed ${seed} differs. To see it again: ${again}`;
      return { tally, failure: `${heading}\n\n${await explain(dialect, programs, found)}` };
    }
    first += length;
  }
  return { tally };
}
