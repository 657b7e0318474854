/**
 * A parameter that takes a `Compare<T>`, and infers that function's own parameters as `P`. A function
 * of one parameter is a key, which would be taken for a comparator and give a wrong result.
 *
 * @example
 * const byLength: Comparator<string, [string, string]> = (a, b) => a.length - b.length;
 */
export type Comparator<T, P extends unknown[]> = RefuseKey<P> &
  ((a: T, b: T) => P extends [unknown] ? unknown : number);

/** The second test never holds: its branch is there for the compiler to infer `P` from. */
export type RefuseKey<P extends unknown[]> = P extends [unknown]
  ? { error: 'a comparator takes two elements; for a key, use maxBy, minBy or sortBy' }
  : P extends never
    ? (...parameters: P) => unknown
    : unknown;
