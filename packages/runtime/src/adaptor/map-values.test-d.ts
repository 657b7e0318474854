// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf, typeOf } from '../testing/types.js';

interface Stock { nuts: number; bolts: number }
declare const stock: Stock;
declare const words: string[];
elementOf(r.mapValues(stock, (count, key) => key.repeat(count))).is<[string, string]>();
typeOf(r.pipe(stock, r.mapValues((count, key) => key.repeat(count)), r.toObject)).is<Record<string, string>>();
typeOf(r.pipe(words, r.groupBy((word) => word.length), r.mapValues((group, size) => group.length * size), r.toMap)).is<Map<number, number>>();
elementOf(r.pipe(words, r.map((word) => word.split('=')), r.mapValues((value) => value.length))).is<[string, number]>();
const doubled = r.mapValues((count: number) => count * 2);
elementOf(doubled(stock)).is<[string, number]>();
elementOf(r.pipe(new Map([[true, 1]]), doubled)).is<[boolean, number]>();
capabilitiesOf(doubled(stock)).is<r.Indexed>();
export const generic = <T>(record: Record<string, T>): Record<string, T[]> => r.pipe(record, r.mapValues((value) => [value]), r.toObject());
// @ts-expect-error the values are strings
r.pipe({ a: 'x' }, doubled);
// @ts-expect-error and here
doubled(new Map([[1, 'x']]));
