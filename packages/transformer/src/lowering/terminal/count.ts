// count()  →  the size of an indexed range, and for any other:  let count = 0; … count++;
// countIf((x) => x > 0)  →  const x = item; count += +(x > 0);
import type { Output } from '../../generate/code/output.js';
import { terminal } from '../../generate/stream/lowering.js';

function addOne(out: Output, total: string): void {
  out.push({ text: `${total}++;`, counts: total });
}

export const count = terminal({ parameters: {}, finite: true }, ({ out, versions }) => {
  const total = out.variable('count', '0');
  versions((stream) =>
    out.when(
      stream.indexed,
      () => out.set(total, stream.size()),
      () => stream.each(() => addOne(out, total)),
    ),
  );
  return total;
});

export const countIf = terminal({ parameters: { test: 'callback' }, finite: true }, (use) => {
  const total = use.out.variable('count', '0');
  use.each((value, index, { skip }) => {
    use.callbacks[0].runUnless(skip, value, index);
    addOne(use.out, total);
  });
  return total;
});
