// biome-ignore-all format: a chain a line
// biome-ignore-all lint/suspicious/noExplicitAny: `any` is under test
import * as r from '../index.js';
import { empty, filter, map, pipe, take, toArray } from '../index.js';
import { capabilitiesOf, elementOf, typeOf } from '../testing/types.js';

declare const text: string;
declare const tags: Set<string> | undefined;
declare const numbers: number[];
declare const flag: boolean;

// A fallback to an empty range.
typeOf(pipe(text.match(/\w+/g) ?? [], map((word) => word.length), toArray())).is<number[]>();
typeOf(pipe(tags ?? [], map((tag) => tag.length), toArray())).is<number[]>();
typeOf(pipe(flag ? numbers : empty(), map((n) => n + 1), toArray())).is<number[]>();
typeOf(pipe(tags ?? [], filter((tag) => tag !== ''), toArray)).is<string[]>();
typeOf(pipe(tags ?? [], take(1), toArray)).is<string[]>();
typeOf(pipe(tags ?? [], r.some((tag) => tag.length > 1))).is<boolean>();
typeOf(pipe(tags ?? [], r.sortBy((tag) => tag.length))).is<string[]>();
typeOf(pipe(tags ?? [], r.groupBy((tag) => tag.length))).is<Map<number, string[]>>();
typeOf(pipe(tags ?? [], r.reduce((total, tag) => total + tag.length, 0))).is<number>();
typeOf(pipe(tags ?? [], r.to(Set))).is<Set<string>>();
typeOf(pipe(tags ?? [], r.includes('a'))).is<boolean>();
elementOf(map(tags ?? [], (tag) => tag.length)).is<number>();
capabilitiesOf(pipe(tags ?? [], map((tag) => tag))).is<'forward' | 'sized'>();

// A union of ranges.
type Cat = { name: string; meow: 1 };
type Dog = { name: string; bark: 1 };
declare const pets: Cat[] | Dog[];
typeOf(pipe(pets, map((pet) => pet.name), toArray())).is<string[]>();
elementOf(take(pets, 2)).is<Cat | Dog>();
typeOf(toArray(pets)).is<(Cat | Dog)[]>();
typeOf(pipe(pets, toArray)).is<(Cat | Dog)[]>();
typeOf(pipe(pets, toArray())).is<(Cat | Dog)[]>();
elementOf(pipe(pets, take(2))).is<Cat | Dog>();
elementOf(pipe(pets, r.reverse, r.enumerate)).is<[number, Cat | Dog]>();
elementOf(pipe(pets, filter((pet) => pet.name !== ''))).is<Cat | Dog>();
elementOf(pipe(pets, filter((pet) => 'bark' in pet))).is<Dog>();
elementOf(pipe(pets, filter((pet) => 'meow' in pet))).is<Cat>();
elementOf(pipe(pets, r.tap((pet) => pet.name))).is<Cat | Dog>();
typeOf(pipe(pets, r.maxBy((pet) => pet.name))).is<Cat | Dog | undefined>();
elementOf(map(pets, (pet) => pet)).is<Cat | Dog>();
typeOf(r.find(pets, (pet) => pet.name !== '')).is<Cat | Dog | undefined>();
typeOf(r.to(pets, Set)).is<Set<Cat | Dog>>();
elementOf(pipe(numbers, r.flatMap(() => pets))).is<Cat | Dog>();
elementOf(r.flatMap(numbers, () => pets)).is<Cat | Dog>();
// @ts-expect-error a dog does not meow
pipe(pets, map((cat: Cat) => cat.meow));
// @ts-expect-error nor here
pipe(pets, filter((cat: Cat) => cat.meow));
// @ts-expect-error nor here
map(pets, (cat: Cat) => cat.meow);
// @ts-expect-error it may be no range
toArray(tags);
// @ts-expect-error nor here
take(tags, 1);

// @ts-expect-error numbers are no pairs
r.toMap(numbers);
// @ts-expect-error nor ranges
r.flatten(numbers);
// @ts-expect-error nor here
r.flattenWith(numbers, [0]);
// @ts-expect-error the callback gives no range
r.flatMap(numbers, (n) => n);

// A source of type `any`.
declare const parsed: any;
typeOf(pipe(parsed, map((row) => row.id), toArray())).is<any[]>();
typeOf(pipe(parsed, filter((row) => row.id), take(1), toArray)).is<any[]>();
typeOf(pipe(parsed, take(1), r.first)).is<any>();
typeOf(pipe(parsed, r.sortBy((row) => row.id))).is<any[]>();
typeOf(toArray(parsed)).is<any[]>();
elementOf(map(parsed, (row) => row.id)).is<any>();
elementOf(r.zip(parsed, numbers)).is<[any, number]>();
elementOf(r.values(parsed)).is<any>();
declare const opaque: unknown[];
typeOf(pipe(opaque, filter((x) => x), take(1), toArray)).is<unknown[]>();

// A guard keeps an element type that is narrower than its own.
type Id = string & { brand: 'Id' };
declare const ids: Id[];
declare function isString(x: unknown): x is string;
typeOf(pipe(ids, filter(isString), toArray())).is<Id[]>();
typeOf(toArray(filter(ids, isString))).is<Id[]>();
elementOf(pipe(ids, r.takeWhile(isString))).is<Id>();
typeOf(pipe(ids, r.find(isString))).is<Id | undefined>();
elementOf(pipe(opaque, filter(isString))).is<string>();
elementOf(pipe(parsed as any[], filter(isString))).is<string>();
elementOf(pipe(parsed, filter(isString))).is<string>();

// `filter(Boolean)` narrows, and where there may be numbers `compact` does.
declare const sparse: (Cat | string | false | null | undefined)[];
elementOf(pipe(sparse, filter(Boolean))).is<Cat | string>();
elementOf(filter(sparse, Boolean)).is<Cat | string>();
elementOf(pipe([1, undefined], r.compact())).is<number>();

// Pairs for a Map. A callback that returns `[a, b]` gives arrays, as it does in `Array.prototype.map`.
declare const rows: { id: number; name: string }[];
typeOf(pipe(rows, r.keyBy((row) => row.id)).get(1)?.name).is<string | undefined>();
typeOf(pipe(rows, map((row) => [row.id, row] as const), r.toMap()).get(1)?.name).is<string | undefined>();
pipe(rows, map((row) => [row.id, row.name]), toArray()).push([1, 2, 3]);

// The type that is wanted reaches the callback.
export const direct = (): { kind: 'c' }[] => toArray(map(numbers, () => ({ kind: 'c' })));
export const piped = (): { kind: 'c' }[] => pipe(numbers, map(() => ({ kind: 'c' })), toArray());
export const literals: ('a' | 'b')[] = toArray(['a']);
export const least: 'a' | 'b' | undefined = r.min(['a', 'b']);

// Type arguments that are written out.
typeOf(toArray<number | string>(numbers)).is<(number | string)[]>();
typeOf(r.max<number>(numbers)).is<number | undefined>();
typeOf(pipe(numbers, r.max<number>((a, b) => a - b))).is<number | undefined>();
typeOf(r.reduce<number, string>(numbers, (total, n) => total + n, '')).is<string>();
elementOf(pipe(numbers, map<number, string>((n) => n.toFixed()))).is<string>();
elementOf(take<number, number[]>(numbers, 1)).is<number>();
typeOf(pipe<number[], number>(numbers, r.sum)).is<number>();
elementOf(map<number, string, number[]>(numbers, (n) => n.toFixed())).is<string>();
elementOf(filter<number, number[]>(numbers, (n) => n > 0)).is<number>();
elementOf(filter<unknown, string, unknown[]>(opaque, isString)).is<string>();
elementOf(r.flatMap<number, string, number[]>(numbers, (n) => [n.toFixed()])).is<string>();
elementOf(r.scan<number, string, number[]>(numbers, (all, n) => all + n, '')).is<string>();
elementOf(pipe(numbers, r.flatMap<number, string>((n) => [n.toFixed()]))).is<string>();
elementOf(r.all<number, number[]>(numbers)).is<number>();
typeOf(r.find<unknown, string>(opaque, isString)).is<string | undefined>();
typeOf(r.groupBy<number, string>(numbers, String)).is<Map<string, number[]>>();
// @ts-expect-error they are no strings
toArray<string>(numbers);

// Generic functions.
export function ofArray<T>(items: T[], maybe: (T | undefined)[], pairs: Map<string, T>) {
  typeOf(pipe(items, filter((item) => item), take(1), toArray)).is<T[]>();
  typeOf(toArray(r.values(pairs))).is<T[]>();
  const present: T[] = pipe(maybe, filter((item): item is T => item !== undefined), toArray);
  pipe(maybe, filter((item): item is T => item !== undefined), toArray).push(items[0]);
  const truthy: T[] = pipe(items, filter(Boolean), toArray);
  return [present, truthy];
}
export function ofRange<R extends Iterable<string>, P extends Iterable<[number, string]>>(range: R, pairs: P) {
  const words: string[] = pipe(range, filter((word) => word !== ''), take(1), toArray);
  toArray(range).push('more');
  const keys: number[] = toArray(r.keys(pairs));
  const values: string[] = pipe(pairs, r.values, toArray);
  const kept: r.View<string, r.CapabilitiesOf<R, 'forward'>> = r.drop(range, 1);
  const pairsKept: r.View<number, r.CapabilitiesOf<P, 'forward'>> = r.keys(pairs);
  return [words, keys, values, kept, pairsKept];
}
export function ownStep<T, R>(range: r.RangeOf<T, R>): r.View<T, r.CapabilitiesOf<R>> {
  return r.drop(range, 1);
}
export const ownType: <T, R>(range: r.RangeOf<T, R>) => r.View<T, r.CapabilitiesOf<R, r.Indexed>> = r.stride(2);
export function ofValue<T>(value: T): Set<T> {
  return pipe(value, (same) => same, (same) => new Set([same]));
}
export function ownTerminal<T, R>(range: r.RangeOf<T, R>): T[][] {
  return [pipe(range, toArray()), pipe(range, toArray), toArray(range), pipe(range, take(1), toArray)];
}
export function ofAwaited<T>(items: Awaited<T>[], name: (item: Awaited<T>) => string): string[] {
  return toArray(map(r.take(items, 1), name));
}

// Steps that are not ours see a union of ranges as one range, and any other source as it is.
declare function twice<T>(range: Iterable<T>): T[];
declare const kind: 'a' | 'b';
declare const textOrList: string | string[];
typeOf(pipe(pets, twice)).is<(Cat | Dog)[]>();
typeOf(pipe(kind, (same) => same)).is<'a' | 'b'>();
typeOf(pipe(tags, (same) => same)).is<Set<string> | undefined>();
typeOf(pipe(textOrList, (same) => same)).is<string | string[]>();
typeOf(pipe(text, (all) => all.match(/\w+/g) ?? [], map((word) => word.length), toArray)).is<number[]>();
declare function index(pairs: Iterable<[number, string]>): Map<number, string>;
typeOf(pipe(rows, map((row) => [row.id, row.name]), index)).is<Map<number, string>>();
typeOf(pipe([] as never[], r.find(Number.isInteger))).is<undefined>();

// In a generic function, an element that is itself a range is known to be one.
export function ofRows<R extends Iterable<number[]>>(range: R) {
  typeOf(toArray(range)).is<number[][]>();
  elementOf(r.flatMap(range, (row) => take(row, 1))).is<number>();
  elementOf(pipe(range, r.reverse, r.flatMap((row) => r.drop(row, 1)))).is<number>();
}

// Steps inside `compose`, and as callbacks.
typeOf(r.compose(r.reverse(), take(1), toArray)(numbers)).is<number[]>();
typeOf(pipe([numbers], map(toArray), map(r.last), toArray)).is<(number | undefined)[]>();
