// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, typeOf } from '../testing/types.js';

declare const odd: r.View<number, r.Bidirectional>;
capabilitiesOf(r.cartesianProduct(odd, ['a'])).is<r.Bidirectional>();
typeOf(r.cartesianProduct(r.iota(0), ['a']).at(1)).is<[number, string] | undefined>();
// @ts-expect-error a later range has no index
r.cartesianProduct(r.iota(0), odd).at(1);
