// groupBy(key)  →  const group = groups.get(key); if (group) group.push(item); else groups.set(key, [item]);
// countBy and keyBy differ only in what they store.

import { array, binary, construct, global, method, plus } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { type TerminalShape, type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf, type Value } from '../../generate/stream/value.js';

const SHAPE: TerminalShape = { parameters: { key: 'callback' }, finite: true, makes: 'map' };

/** Makes a Map, into which `store` puts each element under its key. */
function byKey(
  { out, each, callbacks }: TerminalUse,
  store: (map: Expr, key: Expr, value: Value, index: Expr) => void,
): Expr {
  const map = out.hold('map', construct(global('Map')));
  each((item, index) => {
    const value = callbacks.reduce((seen, callback) => callback.expose(seen), item);
    store(map, callbacks[0].value('key', value, index), value, index);
  });
  return map;
}

export const groupBy = terminal(SHAPE, (use) =>
  byKey(use, (groups, key, value) => {
    const { out } = use;
    const group = out.hold('group', method(groups, 'get', key));
    out.when(
      group,
      () => out.run(method(group, 'push', codeOf(value))),
      () => out.run(method(groups, 'set', key, array(codeOf(value)))),
    );
  }),
);

export const countBy = terminal(SHAPE, (use) =>
  byKey(use, (counts, key) =>
    use.out.run(method(counts, 'set', key, plus(binary(method(counts, 'get', key), '||', 0), 1))),
  ),
);

export const keyBy = terminal(
  { ...SHAPE, parameters: { key: 'callback', value: 'maybeCallback' }, optional: 1 },
  (use) =>
    byKey(use, (map, key, element, index) => {
      const pick = use.callbacks.at(1);
      const value = pick ? pick.valueOrElement('value', element, index) : codeOf(element);
      use.out.run(method(map, 'set', key, value));
    }),
);
