// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { elementOf } from '../testing/types.js';

declare const names: (string | readonly string[])[];
declare const words: string[];
elementOf(r.flat(names)).is<string>();
elementOf(r.pipe(names, r.flat())).is<string>();
elementOf(r.flat([r.iota(0, 2)])).is<number>();
elementOf(r.flat([[[1]]])).is<number[]>();
elementOf(r.flat([new Set([1])])).is<Set<number>>();

// flatMap and flatten refuse only a union of a string and an array. A plain string is a range.
elementOf(r.pipe(words, r.flatMap((word) => word.trim()))).is<string>();
elementOf(r.flatten(words)).is<string>();
