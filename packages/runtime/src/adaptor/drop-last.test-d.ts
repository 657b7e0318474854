// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

declare const words: string[];
elementOf(r.pipe(words, r.dropLast(1))).is<string>();
capabilitiesOf(r.dropLast(words, 1)).is<r.Capability>();
capabilitiesOf(r.dropLast(r.compact(words), 1)).is<'forward'>();
