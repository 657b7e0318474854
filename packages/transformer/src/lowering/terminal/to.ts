// to(Target)  →  <toArray> Target.from(array), or new Target(array)
import { terminal } from '../../generate/stream/lowering.js';
import { collect } from './to-array.js';

export const to = terminal({ parameters: { Constructor: 'function' }, finite: true }, (use) => {
  const [target] = use.values;
  const items = collect(use);
  const made = `typeof ${target}.from === 'function' ? ${target}.from(${items}) : new ${target}(${items})`;
  return use.out.evaluate('result', made);
});
