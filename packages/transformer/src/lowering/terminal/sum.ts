// sum()  →  let sum = 0; … sum += item;
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf, finalTotal, nameOf } from '../../generate/stream/value.js';

/** Adds up the elements, or what the callback makes of them. It gives their number too. */
function addUp({ out, each, callbacks: [fn] }: TerminalUse): [total: string, count: string] {
  const total = out.variable('sum', '0');
  const count = out.variable('count', '0');
  each((item, index) => {
    const value = fn ? fn.value('mapped', item, index) : item;
    out.line(`${total} += ${codeOf(value)};`, nameOf(value));
    out.update(`${count}++;`, count);
  });
  return [finalTotal(out, total), count];
}

export const sum = terminal({ parameters: {}, finite: true }, (use) => addUp(use)[0]);

export const sumBy = { ...sum, parameters: { fn: 'callback' } } as const;

export const mean = terminal({ parameters: {}, finite: true }, (use) => {
  const [total, count] = addUp(use);
  return use.out.evaluate('mean', `${count} === 0 ? undefined : ${total} / ${count}`);
});
