import { checkOptional } from './checks.js';

/**
 * For a function of a range, a second range that `check` validates and converts, and an optional
 * callback. Two arguments are the step form if the second is a function or `undefined`.
 */
export function withOtherRange<O>(
  name: string,
  argument: string,
  args: unknown[],
  check: (other: Iterable<unknown>) => O,
  apply: (range: never, other: O, callback: never) => unknown,
): unknown {
  const isStep = args.length < 3 && (args[1] === undefined || typeof args[1] === 'function');
  const other = check(args[isStep ? 0 : 1] as Iterable<unknown>);
  const callback = checkOptional(name, argument, args[isStep ? 1 : 2]) as never;
  if (isStep) return (range: never) => apply(range, other, callback);
  return apply(args[0] as never, other, callback);
}
