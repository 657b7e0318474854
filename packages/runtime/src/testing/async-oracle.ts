import { createRequire } from 'node:module';

type Fn = (value: number, index: number) => unknown;

/** An iterator with the helpers of core-js. */
export interface Oracle<T = number> extends AsyncIterableIterator<T> {
  map<U = number>(fn: (value: T, index: number) => unknown): Oracle<U>;
  filter(test: (value: T, index: number) => unknown): Oracle<T>;
  take(count: number): Oracle<T>;
  drop(count: number): Oracle<T>;
  flatMap(fn: (value: T, index: number) => unknown): Oracle;
  toArray(): Promise<number[]>;
  forEach(fn: Fn): Promise<void>;
  reduce(
    fn: (total: number, value: number, index: number) => unknown,
    ...initial: number[]
  ): unknown;
  some(test: Fn): Promise<boolean>;
  every(test: Fn): Promise<boolean>;
  find(test: Fn): Promise<number | undefined>;
}

const AsyncIterator = createRequire(import.meta.url)('core-js-pure/full/async-iterator');

export function from<T>(source: AsyncIterable<T> | AsyncIterator<T> | Iterable<T>): Oracle<T> {
  return AsyncIterator.from(source);
}

// What core-js lacks, written as plainly as can be on top of it.

const DONE = { done: true, value: undefined } as const;

/** Closes each in turn, and then throws the first error. */
async function closeAll(iterators: AsyncIterator<unknown>[]): Promise<typeof DONE> {
  const errors: unknown[] = [];
  for (const iterator of iterators) {
    // `take` checks what `return` gives.
    await from(iterator)
      .take(0)
      .next()
      .catch((error) => errors.push(error));
  }
  if (errors.length > 0) throw errors[0];
  return DONE;
}

export function takeWhile(input: Oracle, test: Fn): Oracle {
  const tested = input.map<[unknown, number]>(async (x, i) => [await test(x, i), x]);
  return from<number>({
    async next() {
      const step = await tested.next();
      if (step.done) return DONE;
      return step.value[0] ? { done: false, value: step.value[1] } : closeAll([tested]);
    },
    return: () => closeAll([tested]),
  });
}

export function chunk(input: Oracle, size: number): Oracle<number[]> {
  // After its end, a helper neither pulls nor closes.
  const rest = input.drop(0);
  return from<number[]>({
    async next() {
      const group: number[] = [];
      while (group.length < size) {
        const step = await rest.next();
        if (step.done) break;
        group.push(step.value);
      }
      return group.length > 0 ? { done: false, value: group } : DONE;
    },
    return: () => closeAll([rest]),
  });
}

export function zip(parts: Oracle[]): Oracle<number[]> {
  return from<number[]>({
    async next() {
      const tuple: number[] = [];
      for (const part of parts) {
        const others = parts.filter((other) => other !== part).reverse();
        const step = await part
          .drop(0)
          .next()
          .catch(async (error) => {
            await closeAll(others).catch(() => {});
            throw error;
          });
        if (step.done) return closeAll(others);
        tuple.push(step.value);
      }
      return { done: false, value: tuple };
    },
    return: () => closeAll([...parts].reverse()),
  });
}
