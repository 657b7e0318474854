// What `rangefuse migrate` prints and writes.
import { relative } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { MigrateCommand } from '../cli/arguments.js';
import { type Outcome, planMigration } from './migrate.js';
import type { Progress } from './project.js';
import { REASONS, type Reason } from './reasons.js';

const KINDS = { array: 'Array chains', remeda: 'remeda pipes' };

/** From this many files on, progress is shown. */
const LARGE = 50;

/** A terminal gets one line that is written over. A log gets a line for each quarter of a stage. */
const showProgress: Progress = (stage, done, total) => {
  if (total < LARGE) return;
  const line = `${stage}: ${done} of ${total} files`;
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
  else if (done % Math.ceil(total / 4) === 0) console.error(line);
};

function shown(path: string): string {
  return relative('.', path).replaceAll('\\', '/');
}

function summaryOf(outcomes: Outcome[]): string[] {
  const lines: string[] = [];
  for (const [kind, label] of Object.entries(KINDS)) {
    const own = outcomes.filter((outcome) => outcome.kind === kind);
    const moved = own.flatMap(({ steps }) => steps ?? []);
    const mixed = moved.filter(({ kept }) => kept > 0).length;
    const note = mixed > 0 ? ` (${mixed} with a step kept as it was)` : '';
    lines.push(`${label}: ${moved.length} of ${own.length} moved${note}`);
    const counts = (Object.keys(REASONS) as Reason[])
      .map((reason) => ({ reason, count: own.filter((each) => each.reason === reason).length }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
    for (const { reason, count } of counts) {
      lines.push(`${String(count).padStart(6)} ${reason}: ${REASONS[reason]}`);
    }
  }
  return lines;
}

/** Gives the exit code. */
export function migrate({ paths, write, project }: MigrateCommand): number {
  const { results, faults } = planMigration(paths, project, showProgress);
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');

  let changed = 0;
  const outcomes: Outcome[] = [];
  const notes: string[] = [];
  for (const { file, text, outcomes: own } of results) {
    const name = shown(file.path);
    if (text !== undefined) {
      try {
        if (write) file.replace(text);
      } catch (error) {
        faults.push({ path: file.path, why: (error as Error).message });
        continue;
      }
      changed++;
      const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
      const patch = (): string =>
        createTwoFilesPatch(
          `a/${name}`,
          `b/${name}`,
          file.text,
          text,
          undefined,
          undefined,
          options,
        );
      if (!write) console.log(patch());
    }
    outcomes.push(...own);
    for (const { line, column, reason } of own) {
      if (reason)
        notes.push(`${name}:${line}:${column}: left alone: ${REASONS[reason]} (${reason})`);
    }
  }

  for (const { path, why } of faults)
    console.error(`rangefuse: cannot migrate ${shown(path)}: ${why}`);
  if (notes.length > 0) console.log(`${notes.join('\n')}\n`);
  console.log(summaryOf(outcomes).join('\n'));
  const files = `${changed} ${changed === 1 ? 'file' : 'files'}`;
  if (write || changed === 0) console.log(`Changed ${files}.`);
  else console.log(`Would change ${files}. Add --write to do so.`);
  return faults.length > 0 || outcomes.some(({ reason }) => reason === 'not-installed') ? 1 : 0;
}
