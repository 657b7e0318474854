// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

declare const words: string[];
elementOf(r.pipe(words, r.intersection(new Set(['a'])))).is<string>();
capabilitiesOf(r.intersection(words, words)).is<'forward'>();
capabilitiesOf(r.intersection(words, words.values())).is<never>();
