// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

declare const words: string[];
elementOf(r.pipe(words, r.slice(1, -1))).is<string>();
capabilitiesOf(r.slice(words, 1)).is<r.Capability>();
capabilitiesOf(r.pipe(new Set(words), r.slice(1))).is<'forward' | 'sized'>();
