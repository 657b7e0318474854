// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf, typeOf } from '../testing/types.js';

interface Stock { nuts: number; label: string }
declare const stock: Stock;
declare const counts: Record<string, number>;
elementOf(r.keys(stock)).is<string>();
elementOf(r.values(stock)).is<number | string>();
elementOf(r.pipe(counts, r.values)).is<number>();
elementOf(r.pipe(counts, r.keys())).is<string>();
typeOf(r.pipe(counts, r.values(), r.map((n) => n + 1), r.sum())).is<number>();
capabilitiesOf(r.values(counts)).is<r.Indexed>();
capabilitiesOf(r.pipe(counts, r.keys())).is<r.Indexed>();
export const generic = <T>(record: Record<string, T>): T[] => r.toArray(r.values(record));
// @ts-expect-error numbers are no pairs
r.keys([1, 2]);
// @ts-expect-error a number is no object
r.values(1);
