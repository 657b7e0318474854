// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { capabilitiesOf, elementOf } from '../testing/types.js';

interface Stock { nuts: number; label: string }
declare const stock: Stock;
declare const years: Map<boolean, number>;
elementOf(r.entries(stock)).is<[string, number | string]>();
elementOf(r.pipe(stock, r.entries)).is<[string, number | string]>();
elementOf(r.pipe(years, r.entries())).is<[boolean, number]>();
capabilitiesOf(r.entries(stock)).is<r.Indexed>();
capabilitiesOf(r.entries(years)).is<'forward' | 'sized'>();
// @ts-expect-error numbers are no pairs
r.entries([1, 2]);
