// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

declare const years: Map<string, number>;
typeOf(r.toObject(years)).is<Record<string, number>>();
typeOf(r.toObject([['a', 1]])).is<Record<string, number>>();
typeOf(r.pipe(years, r.toObject)).is<Record<string, number>>();
typeOf(r.pipe(years, r.toObject())).is<Record<string, number>>();
// @ts-expect-error numbers are no pairs
r.toObject([1]);
