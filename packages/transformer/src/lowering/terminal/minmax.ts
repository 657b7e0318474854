// minmax()  →  if (_isLess(item, found[0])) found[0] = item; if (_isGreater(item, found[1])) found[1] = item;
//
// With a comparator the elements are ordered two at a time. It is called in several places, so it
// stays a function.

import {
  array,
  binary,
  call,
  choose,
  element,
  helper,
  not,
  same,
  UNDEFINED,
} from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { terminal } from '../../generate/stream/lowering.js';
import { allocate } from '../../generate/stream/value.js';

export const minmax = terminal(
  { parameters: { compare: 'comparator' }, optional: 1, finite: true },
  ({ out, each, values: [compare = UNDEFINED] }) => {
    const isGiven = compare !== UNDEFINED && out.flag('isGiven', not(same(compare, UNDEFINED)));
    const found = out.variable('found', UNDEFINED);
    const held = out.variable('held', 0);
    const isHolding = out.state('isHolding', false);
    const widen = (low: Expr, high: Expr): void =>
      out.set(found, helper('widen', found, low, high, compare));

    const inDefaultOrder = (item: Expr): void => {
      out.guard(found, () => out.set(found, array(item, item)));
      for (const [side, beats] of (['isLess', 'isGreater'] as const).entries()) {
        out.when(helper(beats, item, element(found, side)), () =>
          out.set(element(found, side), item),
        );
      }
    };
    const byPairs = (item: Expr): void => {
      const orderBoth = (): void => {
        const order = out.hold('order', call(compare, item, held));
        widen(choose(binary(order, '<', 0), item, held), choose(binary(order, '>', 0), item, held));
      };
      out.when(isHolding, orderBoth, () => out.set(held, item));
      out.set(isHolding, not(isHolding));
    };

    each((value) => {
      const item = allocate(out, value);
      out.when(
        isGiven,
        () => byPairs(item),
        () => inDefaultOrder(item),
      );
    });
    out.when(isGiven !== false && isHolding, () => widen(held, held));
    return found;
  },
);
