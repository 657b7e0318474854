// Hands problems to a host in the form in which it shows a position.
import { isError, located, type Problem } from '../shared/problems.js';

interface Log {
  message: string;
  loc: { file: string; line: number; column: number };
}

export interface Logger {
  warn(log: Log): void;
  error(log: Log): never;
}

/** Bundlers count columns from 0. */
export function locationOf({ line, column }: Problem, file: string): Log['loc'] {
  return { file, line, column: column - 1 };
}

/** For Rollup and its kin. `vite build` prints only the text of a warning, so it must be `spelled`. */
export function logProblems(
  logger: Logger,
  file: string,
  problems: readonly Problem[],
  { spelled = false } = {},
): void {
  for (const warning of problems.filter((problem) => !isError(problem))) {
    const message = spelled ? located(warning, file) : warning.message;
    logger.warn({ message, loc: locationOf(warning, file) });
  }
  // `error` throws, so the first must carry the rest.
  const [first, ...rest] = problems.filter(isError);
  if (!first) return;
  const message = [first.message, ...rest.map((error) => located(error, file))].join('\n');
  logger.error({ message, loc: locationOf(first, file) });
}

/** An error that is only its message. Hosts print a stack, and ours says nothing to the user. */
export function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}

/** For a runtime, which has no list of diagnostics: it prints the warnings and throws the errors. */
export function raiseProblems(file: string, problems: readonly Problem[]): void {
  for (const problem of problems) if (!isError(problem)) console.warn(located(problem, file));
  const errors = problems.filter(isError).map((error) => located(error, file));
  if (errors.length > 0) throw new Error(errors.join('\n'));
}
