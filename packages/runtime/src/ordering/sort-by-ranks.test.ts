import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepBest, sortByRanks } from './sort-by-ranks.js';

const lists = fc.array(fc.nat(150), { maxLength: 100, size: 'max' });

test('it is a stable sort of any length, and of input that is in order or against it', () => {
  const property = fc.property(lists, fc.boolean(), (list, descending) => {
    const rising = [...list].sort((a, b) => a - b);
    const falling = [...rising].reverse();
    for (const ranks of [list, rising, falling, [...new Set(falling)]]) {
      const sign = descending ? -1 : 1;
      const expected = [...ranks.keys()].sort((a, b) => sign * (ranks[a] - ranks[b]));
      expect(sortByRanks([...ranks.keys()], ranks, [descending])).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 12 });
});

test('keepBest keeps what a whole sort would put first, with its ranks', () => {
  const property = fc.property(lists, fc.nat(100), (list, most) => {
    const count = Math.min(most, list.length);
    const ranksOf = (items) => items.flatMap((at) => [list[at] % 7, String(list[at])]);
    const items = [...list.keys()];
    const ranks = ranksOf(items);
    const best = sortByRanks([...items], [...ranks], [true, false]).slice(0, count);
    expect(keepBest(items, ranks, [true, false], count)).toBe(ranksOf(best).at(-2));
    expect([items, ranks]).toEqual([best, ranksOf(best)]);
  });
  fc.assert(property, { seed: 13 });
});
