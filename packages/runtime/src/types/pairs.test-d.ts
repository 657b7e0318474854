// biome-ignore-all format: a chain a line
// biome-ignore-all lint/suspicious/noExplicitAny: such sources are under test
import * as r from '../index.js';
import { groupBy, mapObject, mapValues, pipe, toArray, toObject, toRecord, values } from '../index.js';
import { elementOf, typeOf } from '../testing/types.js';

type Book = { shelf: string; size: 's' | 'm'; pages: number };
declare const books: Book[];
declare const stock: Partial<Record<'s' | 'm', number>>;
declare const untyped: any;

// A step is the callback of mapValues or mapObject, and its own callback is inferred.
const shelves = groupBy(books, (book) => book.shelf);
typeOf(pipe(books, groupBy((book) => book.shelf), mapValues(r.sumBy((book) => book.pages)), toObject())).is<Record<string, number>>();
typeOf(pipe(shelves, mapObject(r.maxBy((book) => book.pages)))).is<Record<string, Book | undefined>>();
typeOf(toObject(mapValues(shelves, r.count))).is<Record<string, number>>();
// @ts-expect-error a bare join would take the key for its separator
pipe(shelves, mapValues(r.join));

// A step that is made outside pipe checks the pairs that it is given.
const doubled = mapValues((x: number) => x * 2);
elementOf(pipe({ a: 1 }, doubled)).is<[string, number]>();
// @ts-expect-error a string is no number
pipe({ a: '1' }, doubled);

// An optional member that is absent gives no value, but one that is declared undefined does.
typeOf(pipe(stock, values(), r.sum())).is<number>();
elementOf(values({} as { a: number | undefined })).is<number | undefined>();

elementOf(pipe(untyped, mapValues((x) => x))).is<[any, any]>();

// Generic records and pairs.
export const widths = <K extends string>(columns: Record<K, { width: number }>): Record<string, number> =>
  toObject(mapValues(columns, (column) => column.width));
export const piped = <K extends string>(columns: Record<K, { width: number }>): Record<string, number> =>
  pipe(columns, mapValues((column) => column.width), toObject());
export const listed = <K extends string, V>(record: Record<K, V>): V[] => pipe(record, values(), toArray());
export const boxed = <K extends string, V>(record: Record<K, V>): Record<K, V[]> => mapObject(record, (value) => [value]);
export const names = <P extends [string, number]>(pairs: P[]): P[0][] => toArray(r.keys(pairs));

// mapObject and toRecord keep the keys.
typeOf(mapObject({ a: 1, b: 2 }, (value) => `${value}`)).is<{ a: string; b: string }>();
typeOf(pipe({ a: 1, b: 2 }, mapObject((_, key) => key))).is<{ a: 'a' | 'b'; b: 'a' | 'b' }>();
typeOf(mapObject(stock, (count) => count > 0)).is<{ s?: boolean; m?: boolean }>();
typeOf(pipe(books, r.countBy((book) => book.size), toRecord())).is<Partial<Record<'s' | 'm', number>>>();
typeOf(toRecord(shelves)).is<Record<string, Book[]>>();
