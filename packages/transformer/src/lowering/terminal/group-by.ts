// groupBy(key)  →  const group = groups.get(key); if (group) group.push(item); else groups.set(key, [item]);
import { callbackOf, terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export const groupBy = terminal({ parameters: ['callback'], finite: true }, (use) => {
  const { out } = use;
  const keyOf = callbackOf(use);
  const groups = out.constant('groups', 'new Map()');
  use.each((item, index) => {
    const value = keyOf.expose(item);
    const key = keyOf.value('key', value, index);
    const group = out.constant('group', `${groups}.get(${key})`);
    out.line(`if (${group} !== undefined) ${group}.push(${codeOf(value)});`);
    out.line(`else ${groups}.set(${key}, [${codeOf(value)}]);`);
  });
  return groups;
});
