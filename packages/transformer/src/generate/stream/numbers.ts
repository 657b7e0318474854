import { constantOf } from '../code/expression.js';
import type { Output } from '../code/output.js';

/** An argument of a function, as errors name it. */
export interface Argument {
  name: string;
  argument: string;
}

export function quoted({ name, argument }: Argument): string[] {
  return [`'${name}'`, `'${argument}'`];
}

/** Checks that `code` is a number of at least `least` once it is truncated, and gives that. */
export function whole(out: Output, code: string, least: number, argument: Argument): string {
  const constant = Math.trunc(constantOf(code) ?? Number.NaN);
  if (constant >= least) return String(constant);
  return out.evaluate('count', out.file.call('whole', code, String(least), ...quoted(argument)));
}

/** The same for a size or a step, which is finite so that positions can be multiplied by it. */
export function size(out: Output, code: string, argument: Argument): string {
  const count = whole(out, code, 1, argument);
  const constant = constantOf(count);
  const most = Number.MAX_SAFE_INTEGER;
  if (constant !== undefined) return String(Math.min(constant, most));
  return out.constant('size', `Math.min(${count}, ${most})`);
}

/** The same for a number of either sign. */
export function offset(out: Output, code: string, argument: Argument): string {
  const constant = constantOf(code);
  if (constant !== undefined) return String(Math.trunc(constant));
  return out.evaluate('offset', out.file.call('offset', code, ...quoted(argument)));
}
