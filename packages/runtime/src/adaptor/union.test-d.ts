// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

declare const words: string[];
elementOf(r.pipe(words, r.union([1]))).is<string | number>();
capabilitiesOf(r.union(words, words)).is<'forward'>();
capabilitiesOf(r.union(words, words.values())).is<never>();
