/** The members of `Promise` that read a range. */
type Combinator = 'all' | 'allSettled' | 'any' | 'race';

function* thenFailing(items: readonly unknown[], error: unknown): Generator<unknown> {
  yield* items;
  throw error;
}

/**
 * `Promise.all` or one of its kin, of the promises that `fill` adds. If that throws, the result is
 * rejected, and the promises before are handled all the same.
 */
export function combine(name: Combinator, fill: (items: unknown[]) => void): Promise<unknown> {
  const combinators = Promise as unknown as Record<
    Combinator,
    (items: Iterable<unknown>) => Promise<unknown>
  >;
  const items: unknown[] = [];
  try {
    fill(items);
  } catch (error) {
    return combinators[name](thenFailing(items, error));
  }
  return combinators[name](items);
}
