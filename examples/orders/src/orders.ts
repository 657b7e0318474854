import { randomLcg } from 'd3-random';

export interface Line {
  quantity: number;
  cents: number;
}

export interface Order {
  id: number;
  paid: boolean;
  lines: Line[];
}

export type Report = (orders: Order[]) => number;

/** Made-up orders of one to four lines. They are the same in every run. */
export function generateOrders(count: number): Order[] {
  const random = randomLcg(0.5);
  const between = (low: number, high: number): number =>
    low + Math.floor(random() * (high - low + 1));
  const line = (): Line => ({ quantity: between(1, 6), cents: between(99, 1999) });
  return Array.from({ length: count }, (_, id) => ({
    id,
    paid: random() < 0.8,
    lines: Array.from({ length: between(1, 4) }, line),
  }));
}
