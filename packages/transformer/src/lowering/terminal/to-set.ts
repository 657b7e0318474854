// toSet()  →  const set = new Set(); … set.add(item);
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export const toSet = terminal({ parameters: [], finite: true }, ({ out, each }) => {
  const set = out.constant('set', 'new Set()');
  each((value) => out.line(`${set}.add(${codeOf(value)});`));
  return set;
});
