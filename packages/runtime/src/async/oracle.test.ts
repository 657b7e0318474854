import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as oracle from '../testing/async-oracle.js';
import { from, type Oracle } from '../testing/async-oracle.js';
import {
  type CallbackPlan,
  callbackPlans,
  type SourcePlan,
  sourcePlans,
  World,
} from '../testing/async-world.js';
import * as r from './index.js';

type Range = AsyncIterable<number>;

/** What one step of a pipeline may use. */
interface Parts {
  n: number;
  fn<U>(
    fn: (value: number, index: number, third: number) => U,
  ): (...args: number[]) => U | PromiseLike<U>;
  source(): Range;
}

/** The same thing in two ways. */
type Twins<Ours, Theirs> = (parts: Parts) => [(range: Range) => Ours, (input: Oracle) => Theirs];

const digits = (group: number[]): number => Number(group.join('')) % 97;
const evenOrNull = (x: number): number | null => (x % 2 ? null : x);

// biome-ignore format: the twins stand one above the other
const adaptors: Record<string, Twins<Range, Oracle>> = {
  map: ({ fn }) => [
    r.map(fn((x, i) => x + i)),
    (input) => input.map(fn((x, i) => x + i)),
  ],
  filter: ({ fn }) => [
    r.filter(fn((x) => x % 3)),
    (input) => input.filter(fn((x) => x % 3)),
  ],
  take: ({ n }) => [r.take(n), (input) => input.take(n)],
  drop: ({ n }) => [r.drop(n % 3), (input) => input.drop(n % 3)],
  flatMap: ({ fn, source }) => [
    r.flatMap(fn(source)),
    (input) => input.flatMap(fn(source)),
  ],
  flatMapOfChains: ({ n, fn, source }) => [
    r.flatMap(() => r.pipe(source(), r.map(fn((x) => x + 1)), r.take(n))),
    (input) => input.flatMap(() => from(source()).map(fn((x) => x + 1)).take(n)),
  ],
  flatten: ({ fn, source }) => [
    (range) => r.flatten(r.map(range, fn(source))),
    (input) => input.flatMap(fn(source)),
  ],
  compact: () => [r.compact(), (input) => input.filter((x) => x)],
  filterMap: ({ fn }) => [
    r.filterMap(fn(evenOrNull)),
    (input) => input.map(fn(evenOrNull)).filter((x) => x !== null),
  ],
  tap: ({ fn }) => {
    const look = fn(() => 0);
    return [r.tap(look), (input) => input.map(async (x, i) => [await look(x, i), x][1])];
  },
  scan: ({ fn }) => {
    const add = fn((total, x) => total + x);
    const totals = [1];
    return [
      r.scan(add, 1),
      (input) => input.map(async (x, i) => totals[totals.push(await add(totals[i], x, i)) - 1]),
    ];
  },
  distinct: ({ fn }) => {
    const key = fn((x) => x % 4);
    const seen = new Set();
    return [r.distinct(key), (input) => input.filter(async (x, i) => seen.size < seen.add(await key(x, i)).size)];
  },
  enumerate: () => [
    (range) => r.map(r.enumerate(range), digits),
    (input) => input.map((x, i) => digits([i, x])),
  ],
  takeWhile: ({ fn }) => [
    r.takeWhile(fn((x) => x % 5 !== 4)),
    (input) => oracle.takeWhile(input, fn((x) => x % 5 !== 4)),
  ],
  dropWhile: ({ fn }) => {
    const drops = fn((x) => x % 2);
    let passed = false;
    const keeps = async (x: number, i: number): Promise<boolean> => {
      passed ||= !(await drops(x, i));
      return passed;
    };
    return [r.dropWhile(drops), (input) => input.filter(keeps)];
  },
  chunk: ({ n }) => [
    (range) => r.map(r.chunk(range, 1 + (n % 3)), digits),
    (input) => oracle.chunk(input, 1 + (n % 3)).map(digits),
  ],
  zipWith: ({ source }) => [
    (range) => r.pipe(range, r.zipWith(source(), source()), r.map(digits)),
    (input) => oracle.zip([input, from(source()), from(source())]).map(digits),
  ],
  zipWithChain: ({ n, fn, source }) => [
    (range) => r.map(r.zip(range, r.take(r.map(source(), fn((x) => x)), n), source()), digits),
    (input) => oracle.zip([input, from(source()).map(fn((x) => x)).take(n), from(source())]).map(digits),
  ],
};

async function pullAndReturn(range: Range, pulls: number): Promise<unknown[]> {
  const iterator = range[Symbol.asyncIterator]();
  const results: unknown[] = [];
  for (let pull = 0; pull < pulls; pull++) results.push(await iterator.next());
  await iterator.return?.();
  return [...results, await iterator.next()];
}

const terminals: Record<string, Twins<unknown, unknown>> = {
  toArray: () => [r.toArray(), (input) => input.toArray()],
  forEach: ({ fn }) => [r.forEach(fn(() => true)), (input) => input.forEach(fn(() => true))],
  some: ({ fn }) => [r.some(fn((x) => x > 7)), (input) => input.some(fn((x) => x > 7))],
  every: ({ fn }) => [r.every(fn((x) => x % 7)), (input) => input.every(fn((x) => x % 7))],
  find: ({ fn }) => [r.find(fn((x) => x > 6)), (input) => input.find(fn((x) => x > 6))],
  first: () => [r.first(), (input) => input.find(() => true)],
  reduce: ({ fn }) => [r.reduce(fn((a, b) => a - b)), (input) => input.reduce(fn((a, b) => a - b))],
  fold: ({ fn }) => [
    r.reduce(
      fn((a, b) => a - b),
      5,
    ),
    (input) =>
      input.reduce(
        fn((a, b) => a - b),
        5,
      ),
  ],
  byHand: ({ n }) => [
    (range) => pullAndReturn(r.drop(range, 0), n),
    (input) => pullAndReturn(input.drop(0), n),
  ],
};

interface StepPlan {
  name: string;
  n: number;
  callback: CallbackPlan;
  source: SourcePlan;
}

function stepPlans(names: object): fc.Arbitrary<StepPlan> {
  const name = fc.constantFrom(...Object.keys(names));
  return fc.record({ name, n: fc.nat(6), callback: callbackPlans, source: sourcePlans });
}

function partsOf(world: World, plan: StepPlan, position: number): Parts {
  const name = `${plan.name} ${position}`;
  let sources = 0;
  return {
    n: plan.n,
    fn: (fn) => world.callback(name, plan.callback, fn as (...args: number[]) => never),
    source: () => world.source(`source ${sources++} of ${name}`, plan.source),
  };
}

const pipelines = fc.record({
  // With more than one, the source is their `concat`.
  sources: fc.array(sourcePlans, { minLength: 1, maxLength: 2 }),
  steps: fc.array(stepPlans(adaptors), { maxLength: 5, size: 'max' }),
  terminal: stepPlans(terminals),
});

type Pipeline = typeof pipelines extends fc.Arbitrary<infer P> ? P : never;

function traceOf({ sources, steps, terminal }: Pipeline, twin: 0 | 1): Promise<unknown[]> {
  const world = new World();
  const parts = sources.map((plan, i) => world.source(`source ${i}`, plan));
  const open = (): Range => {
    if (twin === 0) return parts.length > 1 ? r.concat(...parts) : parts[0];
    return parts.length > 1 ? from(parts).flatMap((_, at) => parts[at]) : from(parts[0]);
  };
  return world.trace(() => {
    let range = open();
    for (const [i, plan] of steps.entries()) {
      range = adaptors[plan.name](partsOf(world, plan, i))[twin](range as Oracle);
    }
    return terminals[terminal.name](partsOf(world, terminal, steps.length))[twin](range as Oracle);
  });
}

const numRuns = Number(process.env.ASYNC_PIPELINES ?? 1000);

test(`${numRuns} pipelines pull, call and close as those of core-js do`, async () => {
  const agrees = fc.asyncProperty(pipelines, async (pipeline) => {
    expect(await traceOf(pipeline, 0)).toEqual(await traceOf(pipeline, 1));
  });
  await fc.assert(agrees, { seed: 1, numRuns });
}, 0);
