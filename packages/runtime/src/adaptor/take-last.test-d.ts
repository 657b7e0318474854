// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

declare const words: string[];
elementOf(r.pipe(words, r.takeLast(1))).is<string>();
capabilitiesOf(r.takeLast(words, 1)).is<r.Capability>();
capabilitiesOf(r.takeLast(r.compact(words), 1)).is<'forward'>();
