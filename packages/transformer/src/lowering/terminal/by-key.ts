// groupBy(key)  →  const group = groups.get(key); if (group) group.push(item); else groups.set(key, [item]);
// countBy and keyBy differ only in what they store.
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf, type Value } from '../../generate/stream/value.js';

/** Makes a Map, into which `store` puts each element under its key. */
function byKey(
  { out, each, callbacks }: TerminalUse,
  store: (map: string, key: string, value: Value, index: string) => void,
): string {
  const map = out.constant('map', 'new Map()');
  each((item, index) => {
    const value = callbacks.reduce((seen, callback) => callback.expose(seen), item);
    store(map, callbacks[0].value('key', value, index), value, index);
  });
  return map;
}

export const groupBy = terminal({ parameters: { key: 'callback' }, finite: true }, (use) =>
  byKey(use, (groups, key, value) => {
    const group = use.out.constant('group', `${groups}.get(${key})`);
    use.out.line(`if (${group}) ${group}.push(${codeOf(value)});`);
    use.out.line(`else ${groups}.set(${key}, [${codeOf(value)}]);`);
  }),
);

export const countBy = terminal({ parameters: { key: 'callback' }, finite: true }, (use) =>
  byKey(use, (counts, key) =>
    use.out.line(`${counts}.set(${key}, (${counts}.get(${key}) || 0) + 1);`),
  ),
);

export const keyBy = terminal(
  { parameters: { key: 'callback', value: 'maybeCallback' }, optional: 1, finite: true },
  (use) =>
    byKey(use, (map, key, element, index) => {
      const value = use.callbacks[1]?.value('value', element, index) ?? codeOf(element);
      use.out.line(`${map}.set(${key}, ${value});`, value);
    }),
);
