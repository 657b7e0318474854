/**
 * A callback of a step: it gets an element and its position in the step's input.
 *
 * @example
 * const label: Callback<string, string> = (name, index) => `${index}:${name}`;
 * toArray(map(['a', 'b'], label)); // => ['0:a', '1:b']
 */
export type Callback<T, U = unknown> = (value: T, index: number) => U;

/**
 * An ordering, as `Array.prototype.sort` takes it: negative if `a` comes before `b`.
 *
 * @example
 * const byLength: Compare<string> = (a, b) => a.length - b.length;
 * max(['a', 'ccc', 'bb'], byLength); // => 'ccc'
 */
export type Compare<T> = (a: T, b: T) => number;
