// sortBy(key)  →  … items.push(item); ranks.push(_rankOf(key)); … _sortByRanks(items, ranks, [false])
//
// If only the first n are wanted, the lists are cut back to the best n whenever they have doubled,
// and an element that cannot beat the last of those is passed over.

import {
  and,
  array,
  binary,
  helper,
  isInfinite,
  length,
  method,
  not,
  plus,
  times,
  UNDEFINED,
} from '../../generate/code/build.js';
import type { Expr, Flag } from '../../generate/code/tree.js';
import { type Lowering, type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf, type Value } from '../../generate/stream/value.js';
import { collect } from './to-array.js';

/** With fewer spare places than this, cutting back costs more than it saves. */
const SPARE = 32;

export const sort = terminal(
  { parameters: { compare: 'comparator' }, optional: 1, finite: true, makes: 'list' },
  (use) => helper('sortValues', collect(use), ...use.values),
);

/** Calls each key. It gives the element as they have seen it, and their ranks. */
function ranked({ out, callbacks, name }: TerminalUse, item: Value, index: Expr): [Expr, Expr[]] {
  const value = callbacks.reduce((seen, key) => key.expose(seen), item);
  const named = name === 'sortBy' ? [] : [name];
  const ranks = callbacks.map((key) =>
    key.call([value, index], (result) => out.hold('rank', helper('rankOf', result, ...named))),
  );
  return [codeOf(value), ranks];
}

export const sortBy = terminal(
  { parameters: { key: 'key' }, rest: true, finite: true, makes: 'list' },
  (use) => {
    const { out, wanted } = use;
    const [descending] = use.directions;
    const items = out.hold('items', array());
    const allRanks = out.hold('ranks', array());
    const directions = out.hold('directions', array(...use.directions));
    const isLimited = wanted !== undefined && isInfinite(wanted) !== true;
    const count = isLimited ? out.constant('wanted', wanted) : undefined;
    const isCut = count !== undefined && out.state('isCut', false);
    const bar = out.variable('bar', UNDEFINED);
    use.each((item, index, { skip }) => {
      const [value, ranks] = ranked(use, item, index);
      // With more keys than one, a tie in the first may still be won.
      const loses =
        ranks.length === 1
          ? not(helper('precedes', ranks[0], bar, descending))
          : helper('precedes', bar, ranks[0], descending);
      out.when(and(isCut, loses), skip);
      out.run(method(items, 'push', value));
      out.run(method(allRanks, 'push', ...ranks));
      if (count === undefined) return;
      const most = typeof count === 'number' ? 2 * count + SPARE : plus(times(2, count), SPARE);
      out.when(binary(length(items), '>', most), () => {
        out.set(bar, helper('keepBest', items, allRanks, directions, count));
        out.set(isCut, true);
      });
    });
    return helper('sortByRanks', items, allRanks, directions);
  },
);

/** The element that `sortBy` would put first, with its key turned round by `turn`. */
function firstBy(turn: (descending: Flag) => Flag): Lowering {
  return terminal({ parameters: { key: 'key' }, finite: true }, (use) => {
    const { out } = use;
    const leader = out.variable('best', UNDEFINED);
    const bestRank = out.variable('bestRank', 0);
    const found = out.state('found', false);
    use.each((item, index, { skip }) => {
      const [value, [rank]] = ranked(use, item, index);
      out.when(and(found, not(helper('precedes', rank, bestRank, turn(use.directions[0])))), skip);
      out.set(leader, value);
      out.set(bestRank, rank);
      out.set(found, true);
    });
    return leader;
  });
}

export const minBy = firstBy((descending) => descending);
export const maxBy = firstBy(not);
