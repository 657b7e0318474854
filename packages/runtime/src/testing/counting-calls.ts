/** `fn`, with the number of its calls. A mock would keep the arguments of millions. */
export function countingCalls<A extends unknown[], R>(
  fn: (...args: A) => R,
): ((...args: A) => R) & { calls: number } {
  const counting = (...args: A): R => {
    counting.calls++;
    return fn(...args);
  };
  counting.calls = 0;
  return counting;
}
