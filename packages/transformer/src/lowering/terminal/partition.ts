// partition((x) => x > 0)  →  const x = item; if (x > 0) passed.push(x); else failed.push(x);

import { array, method } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export const partition = terminal(
  { parameters: { test: 'callback' }, finite: true, makes: 'list' },
  ({ out, each, callbacks: [test] }) => {
    const passed = out.hold('passed', array());
    const failed = out.hold('failed', array());
    each((item, index) => {
      const value = test.expose(item);
      const addTo = (list: Expr) => (): void => out.run(method(list, 'push', codeOf(value)));
      test.call([value, index], (passes) => out.when(passes, addTo(passed), addTo(failed)));
    });
    return array(passed, failed);
  },
);
