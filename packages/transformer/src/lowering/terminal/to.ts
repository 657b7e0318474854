// to(Target)  →  <toArray> Target.from(array), or new Target(array)

import { choose, construct, hasType, member, method } from '../../generate/code/build.js';
import { terminal } from '../../generate/stream/lowering.js';
import { collect } from './to-array.js';

export const to = terminal({ parameters: { Constructor: 'function' }, finite: true }, (use) => {
  const [target] = use.values;
  const items = collect(use);
  const hasFrom = hasType(member(target, 'from'), 'function');
  return choose(hasFrom, method(target, 'from', items), construct(target, items));
});
