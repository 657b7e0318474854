import type { Transformed } from '../text/transform.js';

/** Something that a text host must report. Lines and columns count from 1. */
export interface Problem {
  severity: 'error' | 'warning';
  message: string;
  line: number;
  column: number;
}

/** A file that we cannot parse is a problem too, since the host's own parser may accept it. */
export function problemsOf({ chains, syntaxError }: Transformed, strict: boolean): Problem[] {
  if (syntaxError) {
    const message = `rangefuse: this file is not fused, because it could not be parsed: ${syntaxError.message}`;
    return [{ ...syntaxError, severity: strict ? 'error' : 'warning', message }];
  }
  return chains.flatMap(({ problem, line, column }) =>
    problem ? { ...problem, line, column } : [],
  );
}

export function isError({ severity }: Problem): boolean {
  return severity === 'error';
}

export function located({ message, line, column }: Problem, file: string): string {
  return `${file}:${line}:${column}: ${message}`;
}
