// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

declare const words: string[];
typeOf(r.countBy(words, (word) => word.length)).is<Map<number, number>>();
typeOf(r.pipe(words, r.countBy((word) => word[0]))).is<Map<string, number>>();
