// partition((x) => x > 0)  →  const x = item; if (x > 0) passed.push(x); else failed.push(x);
import { arrayTerminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export const partition = arrayTerminal(
  { parameters: { test: 'callback' }, finite: true },
  (use) => {
    const { out } = use;
    const [test] = use.callbacks;
    const [passed, failed] = ['passed', 'failed'].map((hint) => out.constant(hint, '[]'));
    use.each((item, index) => {
      const value = test.expose(item);
      const code = codeOf(value);
      test.runIf(`${passed}.push(${code}); else ${failed}.push(${code});`, value, index);
    });
    return out.constant('parts', `[${passed}, ${failed}]`);
  },
);
