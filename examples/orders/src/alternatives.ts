import type { Order } from './orders.js';

export function withArrayMethods(orders: Order[]): number {
  return orders
    .filter((order) => order.paid)
    .flatMap((order) => order.lines)
    .filter((line) => line.quantity >= 3)
    .map((line) => line.quantity * line.cents)
    .reduce((total, cents) => total + cents, 0);
}

export function byHand(orders: Order[]): number {
  let total = 0;
  for (let i = 0; i < orders.length; i++) {
    const order = orders[i];
    if (!order.paid) continue;
    const lines = order.lines;
    for (let j = 0; j < lines.length; j++) {
      const line = lines[j];
      if (line.quantity >= 3) total += line.quantity * line.cents;
    }
  }
  return total;
}
