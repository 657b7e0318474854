// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

declare const words: readonly string[];
typeOf(r.sort(words)).is<string[]>();
typeOf(r.pipe(words, r.sort)).is<string[]>();
typeOf(r.pipe(words, r.sort, r.take(1), r.toArray)).is<string[]>();
typeOf(r.pipe(words, r.sort(), r.first)).is<string | undefined>();
typeOf(r.pipe(words, r.sort((a, b) => a.localeCompare(b)))).is<string[]>();
typeOf(r.sort(words, new Intl.Collator().compare)).is<string[]>();
