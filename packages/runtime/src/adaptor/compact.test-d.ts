// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

declare const items: (string | number | false | null | undefined)[];
elementOf(r.compact(items)).is<string | number>();
elementOf(r.pipe(items, r.compact)).is<string | number>();
capabilitiesOf(r.pipe(items, r.compact())).is<r.Bidirectional | 'writable'>();
