// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf } from '../testing/types.js';

capabilitiesOf(r.iota(3, 0, -1)).is<r.Indexed>();
capabilitiesOf(r.iota(0, undefined, 2)).is<r.Unbounded>();
