// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

declare const words: string[];
typeOf(r.pipe(words, r.sumBy((word) => word.length))).is<number>();
// @ts-expect-error strings are not added
r.sumBy(words, (word) => word);
