// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

declare const words: string[];
elementOf(r.pipe(words, r.difference(['a']))).is<string>();
capabilitiesOf(r.difference(words, words)).is<r.Bidirectional | 'writable'>();
capabilitiesOf(r.difference(words, words.values())).is<never>();
