import fc from 'fast-check';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { mapConcurrent, pipe, take, toArray } from '../index.js';

const unhandled: unknown[] = [];
const note = (reason: unknown): void => void unhandled.push(reason);
beforeEach(() => void process.on('unhandledRejection', note));
afterEach(() => void process.off('unhandledRejection', note));

const nextTask = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** The numbers below `length`. It counts its pulls and closings, and `delay` decides when it answers. */
function numbers(length: number, delay: () => Promise<unknown> = async () => {}, failsAt = -1) {
  const seen = { pulls: 0, pending: 0, mostPending: 0, closings: 0, hasEnded: false };
  const iterator: AsyncIterator<number> = {
    async next() {
      const value = seen.pulls++;
      seen.mostPending = Math.max(seen.mostPending, ++seen.pending);
      await delay();
      seen.pending--;
      seen.hasEnded = value >= length || value === failsAt;
      if (value === failsAt) throw new Error('pull');
      return value < length ? { done: false, value } : { done: true, value: undefined };
    },
    async return() {
      seen.closings++;
      return { done: true, value: undefined };
    },
  };
  return { seen, source: { [Symbol.asyncIterator]: () => iterator } };
}

const plans = fc.record({
  length: fc.nat(12),
  concurrency: fc.integer({ min: 1, max: 4 }),
  buffer: fc.nat(3),
  ordered: fc.boolean(),
  wanted: fc.integer({ min: 1, max: 16 }),
  failing: fc.array(fc.nat(24), { maxLength: 2 }),
  pullFails: fc.nat(40),
});

test('in any order of events it keeps its limits, closes once, and handles each rejection', async () => {
  const holds = fc.asyncProperty(fc.scheduler(), plans, async (scheduler, plan) => {
    const { length, concurrency, buffer, ordered, wanted, failing, pullFails } = plan;
    const delay = () => scheduler.schedule(Promise.resolve());
    const { seen, source } = numbers(length, delay, pullFails);
    const calls = { running: 0, most: 0 };
    const work = async (x: number): Promise<number> => {
      calls.most = Math.max(calls.most, ++calls.running);
      await delay();
      calls.running--;
      if (failing.includes(x)) throw new Error(`call ${x}`);
      return x;
    };
    const result = pipe(
      source,
      mapConcurrent(work, { concurrency, buffer, ordered }),
      take(wanted),
      toArray(),
    );
    const outcome = await scheduler.waitFor(result.catch((error: Error) => error.message));
    expect(calls.running).toBe(0);
    await scheduler.waitIdle();
    await nextTask();

    expect(calls.most).toBeLessThanOrEqual(concurrency);
    expect(seen.mostPending).toBeLessThanOrEqual(1);
    expect(seen.closings).toBeLessThanOrEqual(1);
    expect(seen.hasEnded || seen.closings === 1).toBe(true);
    expect(unhandled).toEqual([]);
    const count = Math.min(length, wanted);
    const firstFault = Math.min(
      ...failing.filter((x) => x < length),
      pullFails <= length ? pullFails : Infinity,
    );
    const inOrder = Array.from({ length: count }, (_, x) => x);
    if (ordered && firstFault >= wanted) expect(outcome).toEqual(inOrder);
    else if (ordered)
      expect(outcome).toBe(firstFault === pullFails ? 'pull' : `call ${firstFault}`);
    else if (firstFault === Infinity) expect(new Set(outcome as number[]).size).toBe(count);
  });
  await fc.assert(holds, { seed: 1, numRuns: 600 });
});

test('behind a stalled call it pulls no more than it may hold', async () => {
  const { seen, source } = numbers(Infinity);
  let release = (): void => {};
  const stalled = new Promise<void>((resolve) => {
    release = resolve;
  });
  const work = async (x: number): Promise<number> => (x === 0 ? stalled.then(() => x) : x);
  const result = pipe(
    source,
    mapConcurrent(work, { concurrency: 3, buffer: 4 }),
    take(2),
    toArray(),
  );
  await nextTask();
  expect(seen.pulls).toBe(7);
  release();
  expect(await result).toEqual([0, 1]);
});

test('an early exit aborts the signals of the calls in flight, and waits for them', async () => {
  const ended: number[] = [];
  const work = (x: number, _index: number, signal: AbortSignal) =>
    x === 0
      ? nextTask().then(() => x)
      : new Promise((resolve) => signal.addEventListener('abort', resolve))
          .then(nextTask)
          .then(() => ended.push(x));
  const result = await pipe([0, 1, 2], mapConcurrent(work, { concurrency: 3 }), take(1), toArray());
  expect([result, ended]).toEqual([[0], [1, 2]]);
});

test('it does not wait for a pull that never ends', async () => {
  let pulls = 0;
  const { seen, source } = numbers(9, () => (pulls++ === 0 ? nextTask() : new Promise(() => {})));
  expect(
    await pipe(
      source,
      mapConcurrent((x) => x, { concurrency: 2 }),
      take(1),
      toArray(),
    ),
  ).toEqual([0]);
  expect(seen.closings).toBe(1);
});

test.each([
  [undefined, 'mapConcurrent: options must be an object, received undefined'],
  [{ concurrency: 0 }, 'mapConcurrent: concurrency must be'],
  [{ concurrency: 1, ordered: 1 }, 'mapConcurrent: ordered must be a boolean, received 1'],
])('the options %j are refused where the step is made', (options, message) => {
  expect(() => mapConcurrent((x) => x, options as never)).toThrow(message);
});
