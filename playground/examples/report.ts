import { filter, map, pipe, sum } from '@rangefuse/runtime';

type Order = { paid: boolean; price: number; quantity: number };

// Run calls the default export with `input`.
export default function revenue(orders: Order[]) {
  return pipe(
    orders,
    filter((order) => order.paid),
    map((order) => order.price * order.quantity),
    sum(),
  );
}

export const input = Array.from({ length: 20_000 }, (_, i) => ({
  paid: i % 5 !== 0,
  price: 100 + ((i * 37) % 900),
  quantity: 1 + (i % 3),
}));

// Every other exported function joins the race.
export function handWrittenLoop(orders: Order[]) {
  let total = 0;
  for (let i = 0; i < orders.length; i++) {
    const order = orders[i];
    if (order.paid) total += order.price * order.quantity;
  }
  return total;
}

export function arrayMethods(orders: Order[]) {
  return orders
    .filter((order) => order.paid)
    .map((order) => order.price * order.quantity)
    .reduce((total, amount) => total + amount, 0);
}
