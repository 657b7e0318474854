// sum()  →  let sum = 0; … sum += item;
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf, finalTotal } from '../../generate/stream/value.js';

export const sum = terminal({ parameters: [], finite: true }, ({ out, each }) => {
  const total = out.variable('sum', '0');
  each((value) => out.line(`${total} += ${codeOf(value)};`));
  return finalTotal(out, total);
});
