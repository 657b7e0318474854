// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

declare const mixed: (string | number)[];
typeOf(r.findLast(mixed, (x) => typeof x === 'string')).is<string | undefined>();
typeOf(r.pipe(mixed, r.findLast((x) => typeof x === 'number'))).is<number | undefined>();
typeOf(r.pipe(mixed, r.findLast(Boolean))).is<string | number | undefined>();
