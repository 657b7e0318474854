import { Choices, randomOf } from './choices.js';
import { compare, type Difference, filesOf } from './compare.js';
import { captionOf, type Dialect, dialectOf, PLAIN, settingsOf } from './dialect.js';
import { type Program, programOf } from './grammar/program.js';
import { shrink } from './shrink.js';
import { Tally } from './tally.js';

/** They share a dialect and, unless they are modules, a file, whose helpers are compiled once. */
export const PROGRAMS_IN_A_BATCH = 100;

/** In milliseconds. Only a program that hangs, or a very large one, needs more to be shrunk. */
const TIME_TO_SHRINK = 60_000;

export interface Campaign {
  seed: number;
  /** How many programs of the seed to skip. */
  from?: number;
  programs: number;
  /** A program that has one of these features is passed over. */
  without?: readonly string[];
  /** A program that lacks one of these features is passed over. */
  only?: readonly string[];
  /** A chain may be left to the runtime for any reason. */
  lenient?: boolean;
  /** It goes on after a difference. */
  keepGoing?: boolean;
  /** It reports the smallest program that differs, instead of the one that it found. */
  shrinks?: boolean;
}

export interface Failure extends Pick<Difference, 'symptom'> {
  /** The number of the program, or of the first in its batch if none can be blamed. */
  number: number;
  /** The length of that program, or of its batch. */
  length: number;
  /** For a person: how to repeat it, the program, and what differs. */
  report: string;
}

export interface Outcome {
  tally: Tally;
  failures: Failure[];
}

function isWanted({ without = [], only = [] }: Campaign, { used }: Program): boolean {
  return only.every((name) => used.has(name)) && !without.some((name) => used.has(name));
}

function listing(dialect: Dialect, programs: Program[], details: string): string {
  return [captionOf(dialect), ...filesOf(dialect, programs), details].join('\n');
}

/** Lists the smallest wanted program that has the symptom of `found`. */
async function smallest(
  campaign: Campaign,
  written: Dialect,
  { tape }: Program,
  found: Difference,
): Promise<string | undefined> {
  const differenceOf = async (dialect: Dialect, program: Program) => {
    if (!isWanted({ ...campaign, only: [] }, program)) return undefined;
    const [difference] = await compare(dialect, [program], { lenient: campaign.lenient });
    return difference?.symptom === found.symptom ? difference : undefined;
  };
  const plainer = written.modules ? [] : [{ ...PLAIN, ...settingsOf(written) }];
  for (const dialect of [...plainer, written]) {
    const program = programOf(dialect, tape);
    if (!(await differenceOf(dialect, program))) continue;
    const deadline = performance.now() + TIME_TO_SHRINK;
    const small = await shrink(
      program,
      (it) => programOf(dialect, it),
      async (it) => performance.now() < deadline && (await differenceOf(dialect, it)) !== undefined,
    );
    return listing(dialect, [small], (await differenceOf(dialect, small)).details);
  }
  return undefined;
}

export function commandOf({
  seed,
  from,
  programs,
  without = [],
  only = [],
  lenient,
}: Campaign): string {
  const rest = [
    without.length > 0 ? ` --without ${without}` : '',
    only.length > 0 ? ` --only ${only}` : '',
    lenient ? ' --lenient' : '',
  ].join('');
  return `npm run fuzz -- --seed ${seed} --skip ${from} --programs ${programs}${rest}`;
}

/** The programs of `batch` must all have the dialect of one batch. */
async function fuzzBatch(batch: Campaign, tally: Tally): Promise<Failure[]> {
  const { seed, from, lenient, keepGoing, shrinks = true } = batch;
  const dialect = dialectOf(new Choices(randomOf(seed, from - (from % PROGRAMS_IN_A_BATCH), 0)));
  const written = Array.from({ length: batch.programs }, (_, at) =>
    programOf(dialect, randomOf(seed, from + at)),
  );
  const programs = written.filter((program) => isWanted(batch, program));
  if (programs.length === 0) return [];
  const differences = await compare(dialect, programs, { tally, lenient });
  const failures: Failure[] = [];
  for (const found of keepGoing ? differences : differences.slice(0, 1)) {
    const suspect = programs[found.position];
    const number = suspect ? from + written.indexOf(suspect) : from;
    const alone = suspect ? { ...batch, from: number, programs: 1 } : batch;
    const shrunk = shrinks && suspect && (await smallest(batch, dialect, suspect, found));
    const blamed = suspect ? [suspect] : programs;
    const report = [
      `A program of seed ${seed} differs: ${commandOf(alone)}`,
      `With its batch: ${commandOf(batch)}`,
      shrinks && !shrunk ? 'It does not differ by itself.\n' : '',
      shrunk || listing(dialect, blamed, found.details),
    ].join('\n');
    const length = blamed.reduce((total, { code }) => total + code.length, 0);
    failures.push({ number, symptom: found.symptom, length, report });
  }
  return failures;
}

/** Tries random programs until one differs. Each depends only on the seed and on its number. */
export async function fuzz(campaign: Campaign): Promise<Outcome> {
  const { from = 0, keepGoing } = campaign;
  const tally = new Tally();
  const failures: Failure[] = [];
  const end = from + campaign.programs;
  for (let first = from; first < end && (keepGoing || failures.length === 0); ) {
    const programs = Math.min(PROGRAMS_IN_A_BATCH - (first % PROGRAMS_IN_A_BATCH), end - first);
    failures.push(...(await fuzzBatch({ ...campaign, from: first, programs }, tally)));
    first += programs;
  }
  return { tally, failures };
}
