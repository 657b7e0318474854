import { checkFunction, checkOptional } from './checks.js';

// A call is the direct form, `filter(range, test)`, or the step form, `filter(test)`. Each helper
// here tells them apart for one kind of signature. Arguments are checked before the range.

type Apply<A> = (range: never, argument: A) => unknown;

/** For a function of a range alone. */
export function nullary(args: unknown[], apply: (range: never) => unknown): unknown {
  return args.length > 0 ? apply(args[0] as never) : apply;
}

/** For a function of a range and one argument, which `check` validates and converts. */
export function unary<A>(args: unknown[], check: (value: unknown) => A, apply: Apply<A>): unknown {
  if (args.length > 1) return apply(args[0] as never, check(args[1]));
  const argument = check(args[0]);
  return (range: never) => apply(range, argument);
}

/** For a function of a range and a callback. */
export function withCallback(
  name: string,
  argument: string,
  args: unknown[],
  apply: Apply<never>,
): unknown {
  const callback = args[args.length > 1 ? 1 : 0] as never;
  checkFunction(name, argument, callback);
  return args.length > 1
    ? apply(args[0] as never, callback)
    : (range: never) => apply(range, callback);
}

/** For a function of a range and several callbacks, or a callback and a value. */
export function startsWithRange(args: unknown[]): boolean {
  return args.length > 1 && typeof args[0] !== 'function';
}

/**
 * For a function of a range and an optional callback. A lone argument is the callback if it is a
 * function or `undefined`, and otherwise the range.
 */
export function withOptionalCallback(
  name: string,
  argument: string,
  args: unknown[],
  apply: Apply<never>,
): unknown {
  if (args.length > 1)
    return apply(args[0] as never, checkOptional(name, argument, args[1] as never) as never);
  const [only] = args as never[];
  const isStep = only === undefined || typeof only === 'function';
  return isStep ? (range: never) => apply(range, only) : apply(only, undefined as never);
}
