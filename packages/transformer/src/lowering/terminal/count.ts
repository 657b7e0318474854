// count()  →  the size of an indexed range, and for any other:  let count = 0; … count++;
// countIf((x) => x > 0)  →  const x = item; if (x > 0) count++;

import { increment } from '../../generate/code/build.js';
import { terminal } from '../../generate/stream/lowering.js';

export const count = terminal({ parameters: {}, finite: true }, ({ out, versions }) => {
  const total = out.state('count', 0);
  versions((stream) =>
    out.when(
      stream.indexed,
      () => out.set(total, stream.size),
      () => stream.each(() => out.run(increment(total))),
    ),
  );
  return total;
});

export const countIf = terminal(
  { parameters: { test: 'callback' }, finite: true },
  ({ out, each, callbacks: [test] }) => {
    const total = out.state('count', 0);
    each((value, index, { skip }) => {
      test.guard(skip, value, index);
      out.run(increment(total));
    });
    return total;
  },
);
