// biome-ignore-all format: a chain a line
// biome-ignore-all lint/suspicious/noExplicitAny: `any` is under test
import type { ReadStream } from 'node:fs';
import type { Interface } from 'node:readline';
import * as sync from '../../index.js';
import { typeOf } from '../../testing/types.js';
import * as r from '../index.js';
import { type AsyncView, compose, filter, map, pipe, take, toArray } from '../index.js';

declare const numbers: AsyncGenerator<number, void>;
declare const words: AsyncIterable<string>;
declare const mixed: AsyncIterable<string | number | undefined>;
declare const rows: AsyncIterable<{ id: number; name: string }>;
declare const signal: AbortSignal;
declare function isString(value: unknown): value is string;

// Every callback of a 20-step pipe is inferred.
typeOf(pipe(
  numbers,
  map((x) => `${x}`), map(async (x) => x.length), r.drop(1), map((x) => [x]),
  map((x) => x[0] > 1), take(9), map(async (x) => ({ x })), map(({ x }) => (x ? 1 : 'a')),
  r.compact, map((x) => String(x)), r.enumerate(), map(([i, x]) => x.repeat(i)),
  r.lines(), r.mapConcurrent(async (x) => x.charCodeAt(0), { concurrency: 2 }), r.abortable(signal), r.tap((x) => x.toFixed()),
  r.chunk(2), map((x) => x.join()), r.zipWith(numbers), map(([x, n], i) => x.length + n + i),
)).is<AsyncView<number>>();
typeOf(sync.pipe(words, map((word) => word.length), toArray())).is<Promise<number[]>>();

// Sources of each kind. Only a sync range has its elements awaited.
declare const promises: (Promise<number> | number)[];
declare const boxed: AsyncIterable<Promise<number>>;
declare const file: ReadStream;
declare const prompt: Interface;
declare const body: ReadableStream<Uint8Array>;
typeOf(toArray(promises)).is<Promise<number[]>>();
typeOf(pipe(promises, toArray())).is<Promise<number[]>>();
typeOf(pipe(promises, toArray)).is<Promise<number[]>>();
typeOf(pipe(promises, map((x) => x.toFixed()))).is<AsyncView<string>>();
typeOf(pipe([Promise.resolve(1)], filter((x) => x > 0))).is<AsyncView<number>>();
typeOf(pipe([Promise.resolve(1)], take(1))).is<AsyncView<number>>();
typeOf(pipe(boxed, take(1))).is<AsyncView<Promise<number>>>();
typeOf(take(boxed, 1)).is<AsyncView<Promise<number>>>();
typeOf(pipe('text', take(1))).is<AsyncView<string>>();
typeOf(pipe(new Map([['a', 1]]), take(1))).is<AsyncView<[string, number]>>();
typeOf(pipe(sync.iota(1), map(async (page) => [page]), r.flatten())).is<AsyncView<number>>();
typeOf(pipe(file, r.lines(), r.countBy((line) => line.slice(0, 3)))).is<Promise<Map<string, number>>>();
typeOf(pipe(body, r.lines, r.first)).is<Promise<string | undefined>>();
typeOf(r.lines(body, { maxLength: 80 })).is<AsyncView<string>>();
typeOf(pipe(prompt, map((line) => line.length))).is<AsyncView<number>>();

// Unions of ranges.
type Cat = { name: string; meow: 1 };
type Dog = { name: string; bark: 1 };
declare const pets: Cat[] | Dog[];
declare const strays: AsyncIterable<Cat> | AsyncIterable<Dog>;
declare const either: AsyncIterable<string> | string[];
declare const maybe: AsyncIterable<string> | undefined;
typeOf(pipe(maybe ?? [], map((word) => word.length))).is<AsyncView<number>>();
typeOf(pipe(maybe ?? [], take(1))).is<AsyncView<string>>();
typeOf(pipe(either, filter((word) => word !== ''), toArray)).is<Promise<string[]>>();
typeOf(pipe(pets, take(1))).is<AsyncView<Cat | Dog>>();
typeOf(pipe(pets, map((pet) => pet))).is<AsyncView<Cat | Dog>>();
typeOf(pipe(strays, map((pet) => pet))).is<AsyncView<Cat | Dog>>();
typeOf(pipe(r.concat(strays), take(1))).is<AsyncView<Cat | Dog>>();
typeOf(filter(strays, (pet) => pet.name !== '')).is<AsyncView<Cat | Dog>>();
typeOf(pipe(strays, filter((pet) => 'bark' in pet))).is<AsyncView<Dog>>();
typeOf(pipe(strays, toArray)).is<Promise<(Cat | Dog)[]>>();
typeOf(take(strays, 1)).is<AsyncView<Cat | Dog>>();
typeOf(pipe(numbers, r.flatMap((n) => (n ? strays : pets)))).is<AsyncView<Cat | Dog>>();
// @ts-expect-error a dog does not meow
pipe(strays, map((cat: Cat) => cat.meow));

// A source of type `any`.
declare const parsed: any;
typeOf(pipe(parsed, map((row) => row.id), toArray())).is<Promise<any[]>>();
typeOf(pipe(parsed, filter((row) => row.id), take(1), toArray)).is<Promise<any[]>>();
typeOf(pipe(file, filter((chunk) => chunk.length), take(1))).is<AsyncView<any>>();
typeOf(toArray(parsed)).is<Promise<any[]>>();

// A callback's result is awaited.
typeOf(pipe(numbers, map((n) => (n ? Promise.resolve('a') : n)))).is<AsyncView<string | number>>();
typeOf(pipe(rows, r.filterMap(async (row) => (row.id ? row.name : null)))).is<AsyncView<string>>();
typeOf(pipe(rows, r.flatMap(async (row) => [row.name]))).is<AsyncView<string>>();
typeOf(pipe(rows, r.flatMap((row) => [Promise.resolve(row.id)]))).is<AsyncView<number>>();
typeOf(pipe(rows, r.flatMap(async function* (row) { yield row.id; }))).is<AsyncView<number>>();
typeOf(pipe(rows, r.scan(async (total, row) => total + row.id, 0))).is<AsyncView<number>>();
typeOf(pipe(rows, r.reduce(async (text, row) => text + row.name, ''))).is<Promise<string>>();
typeOf(pipe(numbers, r.reduce(async (a, b) => a + b))).is<Promise<number>>();
typeOf(r.reduce(words, (total, word) => total + word.length, 0)).is<Promise<number>>();
typeOf(pipe(words, r.groupBy(async (word) => word.length))).is<Promise<Map<number, string[]>>>();
typeOf(pipe(rows, r.keyBy(async (row) => row.id, async (row) => row.name))).is<Promise<Map<number, string>>>();
typeOf(pipe(words, r.sortBy(r.descending(async (word) => word.length), (word) => word))).is<Promise<string[]>>();
typeOf(pipe(words, r.maxBy(async (word) => word.length))).is<Promise<string | undefined>>();
typeOf(pipe(words, r.max(async (a, b) => a.length - b.length))).is<Promise<string | undefined>>();
typeOf(pipe(words, r.sumBy(async (word) => word.length))).is<Promise<number>>();
typeOf(pipe(words, r.mapConcurrent((url, _, signal) => fetch(url, { signal }), { concurrency: 2 }))).is<AsyncView<Response>>();

// Bare use, and the same functions as callbacks.
typeOf(pipe(numbers, r.sum)).is<Promise<number>>();
typeOf(pipe(words, r.count)).is<Promise<number>>();
typeOf(pipe(numbers, r.join)).is<Promise<string>>();
typeOf(pipe(words, r.min)).is<Promise<string | undefined>>();
typeOf(pipe(words, r.distinct, map((word) => word.length), r.max)).is<Promise<number | undefined>>();
typeOf(pipe(words, r.chunk(2), r.flatten, r.toSet)).is<Promise<Set<string>>>();
typeOf(pipe(words, r.enumerate, r.toMap)).is<Promise<Map<number, string>>>();
typeOf(pipe(words, r.zipWith(numbers), r.toObject())).is<Promise<Record<string, number>>>();
typeOf(pipe(rows, map((row) => [row.id, row.name] as const), r.toMap())).is<Promise<Map<number, string>>>();
typeOf(pipe(numbers, r.chunk(2), map(r.sum), toArray)).is<Promise<number[]>>();
typeOf(pipe(words, r.chunk(2), map(r.first), toArray)).is<Promise<(string | undefined)[]>>();

// Narrowing.
type Id = string & { brand: 'Id' };
declare const ids: AsyncIterable<Id>;
declare const sparse: AsyncIterable<Cat | false | null>;
typeOf(pipe(mixed, filter(isString))).is<AsyncView<string>>();
typeOf(filter(mixed, isString)).is<AsyncView<string>>();
typeOf(pipe(mixed, filter((x) => x !== undefined))).is<AsyncView<string | number>>();
typeOf(pipe(mixed, r.takeWhile(isString))).is<AsyncView<string>>();
typeOf(pipe(mixed, r.find(isString))).is<Promise<string | undefined>>();
typeOf(pipe(mixed, r.partition(isString))).is<Promise<[string[], (number | undefined)[]]>>();
typeOf(pipe(mixed, r.compact())).is<AsyncView<string | number>>();
typeOf(pipe(sparse, filter(Boolean))).is<AsyncView<Cat>>();
typeOf(pipe(ids, filter(isString))).is<AsyncView<Id>>();
typeOf(pipe(parsed, filter(isString))).is<AsyncView<string>>();

// A callback that accepts more than the elements does not widen them.
const anything = (_a: unknown, _b: unknown): number => 0;
const stored = filter(anything);
typeOf(pipe(words, stored, r.tap(anything), r.distinct(anything), r.dropWhile(anything))).is<AsyncView<string>>();
typeOf(pipe(numbers, r.find(Number.isInteger))).is<Promise<number | undefined>>();
typeOf(pipe(words, r.groupBy(anything))).is<Promise<Map<number, string[]>>>();

// Several ranges.
typeOf(r.zip(numbers, promises, words)).is<AsyncView<[number, number, string]>>();
typeOf(r.concat(numbers, ['a'])).is<AsyncView<number | string>>();
typeOf(pipe(numbers, r.concatWith(words))).is<AsyncView<number | string>>();

// Composed steps.
typeOf(compose(map((x: number) => x * 2), take(2), map(async (x) => x.toFixed()))(numbers)).is<AsyncView<string>>();
typeOf(pipe(words, compose(take(2), map((word) => word.length)))).is<AsyncView<number>>();
typeOf(compose(r.drop(2), take(2))(words)).is<AsyncView<string>>();

// The type that is wanted reaches the callback.
export const piped = (): Promise<{ kind: 'c' }[]> => pipe(numbers, map(() => ({ kind: 'c' })), toArray());
export const view = (): AsyncView<{ kind: 'c' }> => pipe(numbers, map(async () => ({ kind: 'c' })));
export const direct = (): AsyncView<{ kind: 'c' }> => map(numbers, () => ({ kind: 'c' }));

// Generic functions.
export function ofIterable<T extends { id: number }>(items: AsyncIterable<T>): Promise<T[]> {
  typeOf(toArray(filter(items, (item) => item.id > 0))).is<Promise<T[]>>();
  return pipe(items, filter((item) => item.id > 0), r.drop(1), toArray);
}
export function ofArray<T, U>(items: T[], fn: (item: T) => Promise<U>): Promise<U[]> {
  return pipe(items, r.mapConcurrent(fn, { concurrency: 2 }), take(3), toArray());
}
export function ofEither<T>(items: r.AsyncRange<T>, size: number): AsyncView<T[]> {
  return r.chunk(items, size) && pipe(items, r.chunk(size));
}
export function ofRange<R extends AsyncIterable<string>>(range: R): AsyncView<number> {
  return map(range, (word) => word.length) && pipe(range, map((word) => word.length));
}

// Mistakes.
// @ts-expect-error the step wants numbers
pipe(words, r.sum());
// @ts-expect-error a number is no range
toArray(5);
// @ts-expect-error numbers are no text
pipe(numbers, r.lines());
// @ts-expect-error nor pairs
r.toMap(numbers);
// @ts-expect-error nor ranges
r.flatten(numbers);
// @ts-expect-error the callback gives no range
r.flatMap(numbers, async (n) => n);
// @ts-expect-error there is no default for the concurrency
r.mapConcurrent(String, {});
// @ts-expect-error a controller is no signal
r.abortable(new AbortController());
