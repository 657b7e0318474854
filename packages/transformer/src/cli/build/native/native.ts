import type { Options } from '../../../options.js';
import type { Emitter } from './emit.js';

/** What becomes of the output of tsc. Through `pipe` it is printed and also counted. */
export type Output = 'inherit' | 'pipe' | 'ignore';

/** The compiler of TypeScript 7, and our own flags. */
export interface Native {
  tsc(args: readonly string[], output: Output): { status: number; text: string };
  emit: Emitter;
  flags: Options;
}
