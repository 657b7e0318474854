// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

typeOf(r.pipe([1], r.mean)).is<number | undefined>();
// @ts-expect-error strings have no mean
r.pipe(['a'], r.mean());
