// count()  →  the size of an indexed range, and for any other:  let count = 0; … count++;
// countIf((x) => x > 0)  →  { const x = item; if (x > 0) count++; }
import { terminal } from '../../generate/stream/lowering.js';

export const count = terminal({ parameters: {}, finite: true }, ({ out, versions }) => {
  const total = out.variable('count', '0');
  versions((stream) =>
    out.when(
      stream.indexed,
      () => out.set(total, stream.size()),
      () => stream.each(() => out.line(`${total}++;`)),
    ),
  );
  return total;
});

export const countIf = terminal({ parameters: { test: 'callback' }, finite: true }, (use) => {
  const total = use.out.variable('count', '0');
  use.each((value, index) => use.callbacks[0].runIf(`${total}++;`, value, index));
  return total;
});
