// concat(a, b)  →  one loop after the other, where the body may be copied. Otherwise:
//
//     for (;;) { if (part === 0) item = <next of a>; else item = <next of b>; <or part++> }
import { and, choose, type Flag, not, or } from '../../generate/code/expression.js';
import { adaptor, type StreamUse, source } from '../../generate/stream/lowering.js';
import type { Scope } from '../../generate/stream/scope.js';
import { type Body, pullEach, type Reader, type StreamSpec } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';
import { Walker } from '../../generate/stream/walker.js';

/** Each part is opened on reaching it. In order, it is also closed on leaving it. */
function openParts({ out, inputs }: StreamUse, indexed: Flag, free: Flag, outer: Scope): Reader {
  const frame = out.frame();
  const scope = outer.child();
  const jumps = out.flag('jumps', and(free, indexed));
  const sizes = jumps === false ? [] : inputs.slice(0, -1).map((input) => input.size());
  const opened = inputs.map(() => out.variable('opened', false));
  const first = out.variable('first', '0');
  const last = out.variable('last', String(inputs.length - 1));
  return (at, onEnd) => {
    const item = out.variable('item');
    out.loop(({ exit }) => {
      out.runIf(and(not(jumps), `${first} > ${last}`), onEnd);
      const part = out.variable('part', choose(jumps, '0', choose(at.back, last, first)));
      const rest = jumps === false ? '0' : out.variable('rest', at.index);
      sizes.forEach((size, position) => {
        const beyond = and(jumps, `${part} === ${position}`, `${rest} >= ${size}`);
        out.runIf(beyond, `{ ${rest} -= ${size}; ${part}++; }`);
      });
      out.section('missed', (missed) => {
        inputs.forEach((input, position) => {
          out.block(`if (${part} === ${position})`, () => {
            const walker = out.block(`if (!${opened[position]})`, () => {
              out.set(opened[position], true);
              return out.hoisted(frame, () => new Walker(out, input, free, scope, jumps));
            });
            out.line(`${item} = ${allocate(out, walker.next(at.back, missed, rest).value)};`);
          });
        });
        out.line(exit);
      });
      out.runIf(jumps, onEnd);
      if (jumps === true) return;
      out.when(not(free), () => scope.close());
      out.when(
        at.back,
        () => out.line(`${last}--;`),
        () => out.line(`${first}++;`),
      );
    });
    return item;
  };
}

export function concatenated(use: StreamUse): StreamSpec {
  const { out, inputs } = use;
  const indexed = out.flag('indexed', and(...inputs.map((input) => input.indexed)));
  const spec: StreamSpec = {
    indexed,
    opensLate: true,
    reversible: and(...inputs.map((input) => input.reversible)),
    endless: or(...inputs.map((input) => input.endless)),
    size: () => `0 + ${inputs.map((input) => input.size()).join(' + ')}`,
    open: (free, scope) => openParts(use, indexed, free, scope),
  };
  const each = (body: Body): void => {
    const copies = Math.floor(out.copies / inputs.length);
    if (copies === 0) {
      pullEach(out, spec, body);
      return;
    }
    const counter = out.variable('count', '0');
    for (const input of inputs) {
      out.withCopies(copies, () =>
        input.each((value, _index, skip) => body(value, out.count('index', counter), skip)),
      );
    }
  };
  return { ...spec, each };
}

export const concat = source({ parameters: { range: 'range' }, rest: true }, concatenated);

export const concatWith = adaptor(
  { parameters: { range: 'range' }, rest: true, optional: 1, only: 'step' },
  concatenated,
);
