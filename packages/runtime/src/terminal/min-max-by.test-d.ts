// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

declare const words: string[];
typeOf(r.minBy(words, (word) => word.length)).is<string | undefined>();
typeOf(r.pipe(words, r.maxBy((word) => word.length))).is<string | undefined>();
// @ts-expect-error a comparator is no key
r.maxBy(words, (a: string, b: string) => a.length - b.length);
