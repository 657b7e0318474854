// cartesianProduct(a, b)  →  for (each x of a) for (each y of b) { … [x, y] … }
//
// On demand it is an odometer: a part is read again only when it, or one to its left, has moved.
import { and, choose, type Flag, less, not } from '../../generate/code/expression.js';
import { type StreamUse, source } from '../../generate/stream/lowering.js';
import { replay } from '../../generate/stream/replay.js';
import { type Scope, scoped } from '../../generate/stream/scope.js';
import { type Body, front, type Reader, type Stream } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';
import type { Writer } from '../../generate/stream/writer.js';

/** Sets the odometer to `index`, and `part` to the first part that has moved. */
function jump(
  out: Writer,
  index: string,
  part: string,
  sizes: string[],
  following: string[],
): void {
  let rest = out.constant('rest', index);
  const digits = sizes.map(() => '');
  for (let position = sizes.length - 1; position >= 0; position--) {
    const digit = position > 0 ? out.constant('digit', `${rest} % ${sizes[position]}`) : rest;
    rest = out.constant('rest', `(${rest} - ${digit}) / ${sizes[position]}`);
    out.runIf(`${digit} !== ${following[position]} - 1`, `${part} = ${position};`);
    digits[position] = digit;
  }
  digits.forEach((digit, position) => {
    out.runIf(`${part} <= ${position}`, `${following[position]} = ${digit};`);
  });
}

/** An endless part times an empty one is empty. */
function product(first: Stream, sizes: readonly string[]): string {
  return first.endless === false ? sizes.join(' * ') : `${sizes.join(' * ')} || 0`;
}

function odometer({ out, inputs }: StreamUse, free: Flag, scope: Scope): Reader {
  const sizes = free === false ? [] : inputs.map((input) => input.size());
  const readers = inputs.map((input, position) =>
    position ? replay(out, input, scope) : input.open(free, scope),
  );
  const following = inputs.map(() => out.variable('following', '0'));
  const values = inputs.map(() => out.variable('value', '0'));
  const last = String(inputs.length - 1);
  return (at, onEnd) => {
    if (free !== false) out.runIf(and(free, not(less(at.index, product(inputs[0], sizes)))), onEnd);
    const part = out.variable('part', choose(and(not(free), `${at.index} === 0`), '0', last));
    out.when(free, () => jump(out, at.index, part, sizes, following));
    out.loop(({ next, exit }) => {
      readers.forEach((read, position) => {
        const own = following[position];
        out.block(`if (${part} <= ${position})`, () =>
          out.section('found', (found) => {
            out.section('missed', (missed) => {
              const value = read(front(out.count('index', own)), position > 0 ? missed : onEnd);
              out.line(`${values[position]} = ${allocate(out, value)};`);
              if (position > 0) out.line(found);
            });
            if (position === 0) return;
            out.guard(and(not(free), `${own} > 1`), onEnd);
            out.line(`${own} = 0; ${part} = ${position - 1}; ${next}`);
          }),
        );
      });
      out.line(exit);
    });
    return values;
  };
}

/** This opens the first part last, which only quiet ranges cannot tell. */
function nestedLoops({ out, inputs: [first, ...others] }: StreamUse, body: Body): void {
  scoped(out, (scope) => {
    const readers = others.map((other) => replay(out, other, scope));
    const counter = out.variable('count', '0');
    out.section('done', (stop) => {
      const nest = (values: string[], skip: string): void => {
        const read = readers[values.length - 1];
        if (!read) {
          body(values, out.count('index', counter), skip);
          return;
        }
        const empty = out.variable('empty', true);
        out.counted((index, { next, exit }) => {
          const value = allocate(out, read(front(index), exit));
          out.set(empty, false);
          nest([...values, value], next);
        });
        out.runIf(empty, stop);
      };
      const { copies } = out;
      const drive = (): void =>
        first.each((value, _index, skip) => nest([allocate(out, value)], skip));
      out.withCopies(others.some((other) => other.opensLate) ? 1 : copies, drive);
    });
  });
}

export const cartesianProduct = source({ parameters: { range: 'range' }, rest: true }, (use) => {
  const { inputs } = use;
  const [{ endless }, ...later] = inputs;
  const indexed = use.out.flag(
    'indexed',
    and(...inputs.map((input) => input.indexed), ...later.map((input) => not(input.endless))),
  );
  return {
    indexed,
    reversible: and(indexed, not(endless)),
    endless,
    size: () =>
      product(
        inputs[0],
        inputs.map((input) => input.size()),
      ),
    open: (free, scope) => odometer(use, free, scope),
    each: inputs.every((input) => input.quiet) ? (body) => nestedLoops(use, body) : undefined,
  };
});
