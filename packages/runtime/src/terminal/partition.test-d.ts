// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

declare const mixed: (string | number)[];
declare function isString(x: unknown): x is string;
typeOf(r.partition(mixed, isString)).is<[string[], number[]]>();
typeOf(r.pipe(mixed, r.partition(isString))).is<[string[], number[]]>();
typeOf(r.pipe(mixed, r.partition((x) => typeof x === 'number'))).is<[number[], string[]]>();
typeOf(r.pipe([1], r.partition((x) => x > 1))).is<[number[], number[]]>();
