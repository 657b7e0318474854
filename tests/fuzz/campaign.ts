import { Choices, randomOf } from './choices.js';
import { compare, type Difference, filesOf } from './compare.js';
import { captionOf, type Dialect, dialectOf, fileOf, PLAIN } from './dialect.js';
import { EXCUSES } from './grammar/context.js';
import { type Program, programOf } from './grammar/program.js';
import { shrink } from './shrink.js';
import { Tally } from './tally.js';

const PROGRAMS_IN_A_BATCH = 25;

export interface Campaign {
  seed: number;
  /** How many programs of the seed to skip. */
  from?: number;
  programs: number;
  /** A program that has one of these features is passed over. */
  without?: readonly string[];
  /** A chain may be left to the runtime for any reason. */
  lenient?: boolean;
}

export interface Outcome {
  tally: Tally;
  /** A report for a person. */
  failure?: string;
}

interface Author {
  write: typeof programOf;
  isWanted(program: Program): boolean;
}

function authorOf({ without = [], lenient }: Campaign): Author {
  return {
    write: (dialect, source) => ({
      ...programOf(dialect, source),
      ...(lenient && { excuses: [EXCUSES.any] }),
    }),
    isWanted: ({ used }) => !without.some((name) => used.has(name)),
  };
}

/** Describes the smallest wanted program that still shows a difference of the kind of `found`. */
async function explain(
  written: Dialect,
  programs: Program[],
  found: Difference,
  { write, isWanted }: Author,
): Promise<string> {
  const differs = async (dialect: Dialect, program: Program): Promise<boolean> =>
    isWanted(program) && (await compare(dialect, [program]))?.kind === found.kind;
  const suspects = found.position === undefined ? programs : [programs[found.position]];
  const plainer = written.modules ? [] : [{ ...PLAIN, optimize: written.optimize }];
  for (const { tape } of suspects) {
    for (const dialect of [...plainer, written]) {
      const program = write(dialect, tape);
      if (!(await differs(dialect, program))) continue;
      const small = await shrink(
        program,
        (it) => write(dialect, it),
        (it) => differs(dialect, it),
      );
      const details = (await compare(dialect, [small]))?.details;
      return `${captionOf(dialect)}\n${fileOf(dialect, [small.code])}\n${details}`;
    }
  }
  const note = '// No program of this batch differs by itself.';
  return [captionOf(written), note, ...filesOf(written, programs), found.details].join('\n');
}

function commandOf({ seed, from, programs, without = [], lenient }: Campaign): string {
  const rest = (without.length > 0 ? ` --without ${without}` : '') + (lenient ? ' --lenient' : '');
  return `npm run fuzz -- --seed ${seed} --skip ${from} --programs ${programs}${rest}`;
}

/** Tries random programs until one differs. Each depends only on the seed and on its number. */
export async function fuzz(campaign: Campaign): Promise<Outcome> {
  const { seed, from = 0 } = campaign;
  const author = authorOf(campaign);
  const tally = new Tally();
  const end = from + campaign.programs;
  for (let first = from; first < end; ) {
    const batch = first - (first % PROGRAMS_IN_A_BATCH);
    const dialect = dialectOf(new Choices(randomOf(seed, batch, 0)));
    const length = Math.min(batch + PROGRAMS_IN_A_BATCH, end) - first;
    const written = Array.from({ length }, (_, at) =>
      author.write(dialect, randomOf(seed, first + at)),
    );
    const programs = written.filter(author.isWanted);
    const found = programs.length > 0 && (await compare(dialect, programs, tally));
    if (found) {
      const position = written.indexOf(programs[found.position]);
      const suspects =
        position < 0 ? { from: first, programs: length } : { from: first + position, programs: 1 };
      const report = [
        `A program of seed ${seed} differs: ${commandOf({ ...campaign, ...suspects })}`,
        `With its batch: ${commandOf({ ...campaign, from: first, programs: length })}`,
        '',
        await explain(dialect, programs, found, author),
      ];
      return { tally, failure: report.join('\n') };
    }
    first += length;
  }
  return { tally };
}
