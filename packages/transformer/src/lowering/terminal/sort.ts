// sortBy(key)  →  … items.push(item); keys.push(_rank(key)); … _sort(items, keys, [false])
//
// If only the first n are wanted, the lists are cut back to the best n whenever they have doubled,
// and an element that cannot beat the last of those is passed over.
import { type Flag, not } from '../../generate/code/expression.js';
import {
  arrayTerminal,
  type Lowering,
  type TerminalUse,
  terminal,
} from '../../generate/stream/lowering.js';
import { codeOf, type Value } from '../../generate/stream/value.js';
import { collect } from './to-array.js';

/** With fewer spare places than this, cutting back costs more than it saves. */
const SPARE = 32;

export const sort = arrayTerminal(
  { parameters: { compare: 'comparator' }, optional: 1, finite: true },
  (use) => {
    const { out, values } = use;
    const array = collect(use);
    out.line(`${array}.sort(${values[0] ?? out.file.helper('ascending')});`);
    return array;
  },
);

/** Calls each key. It gives the element as they have seen it, and their ranks. */
function ranked(
  { out, callbacks, name }: TerminalUse,
  item: Value,
  index: string,
): [string, string[]] {
  const value = callbacks.reduce((seen, key) => key.expose(seen), item);
  const ranks = callbacks.map((callback) => {
    const key = callback.value('key', value, index);
    return out.evaluate('rank', out.file.call('rank', key, `'${name}'`), 'const', key);
  });
  return [codeOf(value), ranks];
}

export const sortBy = arrayTerminal(
  { parameters: { key: 'key' }, rest: true, finite: true },
  (use) => {
    const { out, wanted } = use;
    const { file } = out;
    const [descending, another] = use.directions;
    const items = out.constant('items', '[]');
    const keys = out.constant('keys', '[]');
    const directions = out.term('directions', `[${use.directions.join(', ')}]`);
    const count = wanted && wanted !== 'Infinity' && out.constant('wanted', wanted);
    const isCut = out.variable('isCut', false);
    const bar = out.variable('bar');
    use.each((item, index, { skip }) => {
      const [value, ranks] = ranked(use, item, index);
      const loses =
        another === undefined
          ? not(file.call('precedes', ranks[0], bar, descending))
          : file.call('precedes', bar, ranks[0], descending);
      if (count) out.runIf(`${isCut} && ${loses}`, skip);
      out.line(`${items}.push(${value});`);
      out.line(`${keys}.push(${ranks.join(', ')});`);
      if (!count) return;
      out.when(`${items}.length > 2 * ${count} + ${SPARE}`, () => {
        out.line(`${bar} = ${file.call('trim', items, keys, directions, count)};`);
        out.set(isCut, true);
      });
    });
    return out.evaluate('sorted', file.call('sort', items, keys, directions));
  },
);

/** The element that `sortBy` would put first, with its key turned round by `turn`. */
function firstBy(turn: (descending: Flag) => Flag): Lowering {
  return terminal({ parameters: { key: 'key' }, finite: true }, (use) => {
    const { out } = use;
    const leader = out.variable('best');
    const best = out.variable('bestRank', '0');
    const found = out.variable('found', false);
    use.each((item, index, { skip }) => {
      const [value, [rank]] = ranked(use, item, index);
      out.runIf(
        `${found} && !${out.file.call('precedes', rank, best, turn(use.directions[0]))}`,
        skip,
      );
      out.set(leader, value);
      out.set(best, rank);
      out.set(found, true);
    });
    return leader;
  });
}

export const minBy = firstBy((descending) => descending);

export const maxBy = firstBy(not);
