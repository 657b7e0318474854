// biome-ignore-all format: a chain a line
import * as r from '../index.js';
import { typeOf } from '../testing/types.js';

type Order = { cents: number; name?: string; at: Date };
declare const orders: Order[];
typeOf(r.sortBy(orders, (order) => order.at, r.descending((order) => order.name))).is<Order[]>();
typeOf(r.pipe(orders, r.sortBy(r.descending((order) => order.cents), (order) => order.name))).is<Order[]>();
typeOf(r.pipe(orders, r.filter((order) => order.cents > 0), r.sortBy(r.descending((order) => order.cents)), r.take(3), r.toArray)).is<Order[]>();
typeOf(r.pipe(orders, r.sortBy((priced: { cents: number }) => priced.cents))).is<Order[]>();
// @ts-expect-error an object is no key
r.sortBy(orders, (order) => order);
