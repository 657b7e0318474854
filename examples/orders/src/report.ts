import { filter, flatMap, map, pipe, sum } from '@rangefuse/runtime';
import type { Order } from './orders.js';

export function bulkRevenue(orders: Order[]): number {
  return pipe(
    orders,
    filter((order) => order.paid),
    flatMap((order) => order.lines),
    filter((line) => line.quantity >= 3),
    map((line) => line.quantity * line.cents),
    sum(),
  );
}
