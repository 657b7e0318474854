import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortPositions } from './sort-positions.js';

test('it is a stable sort of any length, and of input that is in order or against it', () => {
  const lists = fc.array(fc.nat(150), { maxLength: 100, size: 'max' });
  const property = fc.property(lists, fc.boolean(), (list, descending) => {
    const rising = [...list].sort((a, b) => a - b);
    const falling = [...rising].reverse();
    for (const ranks of [list, rising, falling, [...new Set(falling)]]) {
      const sign = descending ? -1 : 1;
      const expected = [...ranks.keys()].sort((a, b) => sign * (ranks[a] - ranks[b]));
      expect(sortPositions([{ ranks, descending }], ranks.length)).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 12 });
});
