import { expect, onTestFinished, test, vi } from 'vitest';
import * as r from '../index.js';

test('each order comes from an equal share of what random can give', () => {
  // 12 evenly spread results fall alike on 2, 3 or 4 choices, and four elements take three draws.
  const spread = r.map(r.iota(0, 12), (step) => (step + 0.5) / 12);
  const orders = r.countBy(r.cartesianProduct(spread, spread, spread), (draws) => {
    const items = [1, 2, 3, 4];
    r.shuffle(items, () => draws.pop() as number);
    return items.join('');
  });
  expect([...orders.values()]).toEqual(new Array(24).fill(12 ** 3 / 24));
});

test('the greatest result of random stays in the range', () => {
  const items = Uint8Array.of(1, 2, 3, 4);
  r.shuffle(r.take(items, 3), () => 1 - 2 ** -53);
  expect([...items]).toEqual([1, 2, 3, 4]);
});

test('by default it draws from Math.random, once for each element but one', () => {
  const random = vi.spyOn(Math, 'random').mockReturnValue(0);
  onTestFinished(() => random.mockRestore());
  const items = [1, 2, 3];
  r.shuffle(items);
  expect([items, random.mock.calls]).toEqual([
    [2, 3, 1],
    [[], []],
  ]);
});
