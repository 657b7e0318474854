import * as r from '../index.js';
import { compose, filter, map, pipe, take, toArray } from '../index.js';
import { capabilitiesOf, elementOf, typeOf } from '../testing/types.js';

declare const numbers: number[];
declare const words: readonly string[];
declare const years: Map<string, number>;
declare const mixed: (string | number | undefined)[];
const isString = (value: unknown): value is string => typeof value === 'string';

// Every callback of a 20-step pipe is inferred, and the capabilities reach its end.
// biome-ignore format: two steps a line
const long = pipe(
  numbers,
  map((x) => `${x}`), map((x) => x.length), r.drop(1), map((x) => [x]),
  map((x) => x[0] > 1), take(9), map((x) => ({ x })), map(({ x }) => (x ? 1 : 'a')),
  r.reverse, map((x) => String(x)), r.enumerate(), map(([i, x]) => x.repeat(i)),
  r.stride(2), map((x) => x.charCodeAt(0)), r.pairwise, map(([a, b]) => a - b),
  r.chunk(2), map((x) => x.join()), r.zipWith(numbers), map(([x, n], i) => x.length + n + i),
);
elementOf(long).is<number>();
capabilitiesOf(long).is<r.Indexed>();

// @ts-expect-error a number has no length
pipe(numbers, r.reverse, (view) => map(view, (x) => x.length));
// @ts-expect-error no catch-all overload lets a mismatched step through
pipe(words, r.sum());
// @ts-expect-error the step wants strings
pipe(numbers, r.filter(String.prototype.includes as (x: string) => boolean));
// @ts-expect-error a number is no range
toArray(5);

// Sources of each kind.
elementOf(take('text', 1)).is<string>();
elementOf(take(new Float64Array(), 1)).is<number>();
elementOf(take(new BigInt64Array(), 1)).is<bigint>();
elementOf(take(new Set([true]), 1)).is<boolean>();
elementOf(take(years, 1)).is<[string, number]>();
elementOf(take(words, 1)).is<string>();
elementOf(take(numbers.values(), 1)).is<number>();

// Bare use, and the same functions as callbacks.
typeOf(pipe(years, r.keys, toArray)).is<string[]>();
typeOf(pipe(years, r.values(), toArray())).is<number[]>();
typeOf(pipe(years, r.toMap)).is<Map<string, number>>();
typeOf(pipe([words], r.flatten, r.toSet)).is<Set<string>>();
typeOf(pipe(words, r.asConst, r.common, r.all, r.ref, r.owning, r.last)).is<string | undefined>();
typeOf(pipe(numbers, r.sum)).is<number>();
typeOf(pipe(numbers, r.count)).is<number>();
typeOf(pipe(numbers, r.join)).is<string>();
typeOf(pipe(numbers, r.chunk(2), map(r.sum), toArray)).is<number[]>();
typeOf(pipe(words, r.chunk(2), map(r.first), toArray)).is<(string | undefined)[]>();

// Narrowing.
elementOf(pipe(mixed, filter(isString))).is<string>();
elementOf(filter(mixed, isString)).is<string>();
elementOf(pipe(mixed, r.takeWhile(isString))).is<string>();
typeOf(pipe(mixed, r.find(isString))).is<string | undefined>();
const defined = pipe(
  mixed,
  filter((x) => x !== undefined),
);
elementOf(defined).is<string | number>();

// A callback that accepts more than the elements does not widen them.
const anything = (_a: unknown, _b: unknown): number => 0;
const stored = filter(anything);
elementOf(pipe(mixed, filter(Boolean))).is<string | number | undefined>();
elementOf(pipe(words, stored, r.tap(anything), r.distinct(anything))).is<string>();
elementOf(pipe(words, r.dropWhile(anything), r.chunkBy(anything))).is<string[]>();
typeOf(pipe(numbers, r.find(Number.isInteger))).is<number | undefined>();
typeOf(pipe(words, r.min(anything))).is<string | undefined>();
typeOf(pipe(words, r.groupBy(anything))).is<Map<number, string[]>>();

// Tuples.
elementOf(r.zip(numbers, words, years)).is<[number, string, [string, number]]>();
elementOf(pipe(numbers, r.zipWith(words))).is<[number, string]>();
elementOf(r.cartesianProduct(numbers, 'ab')).is<[number, string]>();
elementOf(r.enumerate(words)).is<[number, string]>();
elementOf(r.pairwise(words)).is<[string, string]>();
elementOf(pipe(words, r.adjacent(3))).is<[string, string, string]>();
elementOf(r.adjacent(words, numbers.length)).is<string[]>();
elementOf(pipe(r.zip(numbers, words, [true]), r.elements(2))).is<boolean>();
elementOf(r.concat(numbers, words)).is<number | string>();
elementOf(pipe([numbers], r.flattenWith(words))).is<number | string>();

// Steps whose argument is narrower than the elements.
elementOf(pipe('a b', r.split(' '))).is<string[]>();
elementOf(pipe(mixed, r.split(0))).is<(string | number | undefined)[]>();
typeOf(pipe(numbers, r.includes(3))).is<boolean>();
typeOf(pipe(mixed, r.includes('a'))).is<boolean>();
// @ts-expect-error no number is a string
r.includes(numbers, 'a');

// Terminals.
const folded = pipe(
  words,
  r.reduce((total, word) => total + word.length, 0),
);
typeOf(folded).is<number>();
typeOf(r.reduce(words, (a, b) => a + b)).is<string>();
const totals = pipe(
  words,
  r.scan((total, word) => total + word.length, 0),
);
elementOf(totals).is<number>();
const longest = pipe(
  words,
  r.max((a, b) => a.length - b.length),
);
typeOf(longest).is<string | undefined>();
typeOf(pipe(words, r.min())).is<string | undefined>();
typeOf(pipe(words, r.distinct(), toArray)).is<string[]>();
const groups = pipe(
  words,
  r.groupBy((word) => word.length),
);
typeOf(groups).is<Map<number, string[]>>();
typeOf(
  pipe(
    words,
    map((word) => [word, word.length] as const),
    r.toMap,
  ),
).is<Map<string, number>>();
typeOf(pipe(words, r.to(Set))).is<Set<string>>();
typeOf(pipe(words, r.to(Array))).is<string[]>();
typeOf(pipe(years, r.to(Map))).is<Map<string, number>>();
typeOf(pipe(numbers, r.to(Uint8Array))).is<Uint8Array<ArrayBuffer>>();
// @ts-expect-error a typed array holds numbers
r.to(words, Uint8Array);
declare class Bag<T> {
  constructor(items: T[]);
  items: T[];
}
typeOf(r.to(words, Bag)).is<Bag<string>>();
typeOf(pipe(words, r.to(Bag))).is<Bag<string>>();

// Stored and composed steps keep the capabilities of what they are later applied to.
const doubled = map((x: number) => x * 2);
capabilitiesOf(doubled(numbers)).is<r.Indexed>();
capabilitiesOf(pipe(new Set(numbers), doubled)).is<'forward' | 'sized'>();
const labels = compose(
  doubled,
  take(2),
  map((x) => x.toFixed()),
);
elementOf(labels(numbers)).is<string>();
capabilitiesOf(pipe(numbers, labels)).is<r.Indexed>();
const inline = pipe(
  words,
  compose(
    take(2),
    map((word) => word.length),
  ),
);
elementOf(inline).is<number>();
const page = compose(r.drop(2), take(2));
typeOf(page(words).at(0)).is<string | undefined>();

// Generic functions.
export function ofArray<T, U>(items: T[], fn: (item: T) => U): U | undefined {
  return pipe(
    items,
    map((item) => fn(item)),
    r.reverse,
    take(3),
  ).at(0);
}
export function ofIterable<T extends { id: number }>(items: Iterable<T>): T[] {
  return pipe(
    items,
    filter((item) => item.id > 0),
    r.drop(1),
    toArray,
  );
}
export function ofRange<R extends Iterable<string>>(range: R): number[] {
  return pipe(
    range,
    map((word) => word.length),
    take(2),
    r.reverse(),
    toArray,
  );
}
