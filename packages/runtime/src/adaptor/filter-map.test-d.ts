// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

declare const rows: { year?: number | null }[];
elementOf(r.filterMap(rows, (row) => row.year)).is<number>();
elementOf(r.pipe(rows, r.filterMap((row) => row.year))).is<number>();
capabilitiesOf(r.pipe(rows, r.filterMap((row) => row.year))).is<r.Bidirectional>();
