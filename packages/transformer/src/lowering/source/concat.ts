// concat(a, b)  →  one loop after the other, where the body may be copied. Otherwise:
//
//     for (const part of [a, b]) for (const item of part) …
//
// and if the parts are chains:
//
//     for (;;) { if (part === 0) item = <next of a>; else item = <next of b>; <or part++> }

import {
  and,
  array,
  assign,
  choose,
  decrement,
  increment,
  less,
  not,
  or,
  plus,
  same,
} from '../../generate/code/build.js';
import type { Flag } from '../../generate/code/tree.js';
import { adaptor, type StreamUse, source } from '../../generate/stream/lowering.js';
import type { Output } from '../../generate/stream/output.js';
import type { Scope } from '../../generate/stream/scope.js';
import { streamOf } from '../../generate/stream/sources.js';
import {
  type Body,
  pullEach,
  type Reader,
  type Stream,
  type StreamSpec,
  sizeOf,
} from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';
import { Walker } from '../../generate/stream/walker.js';

/** Each part is opened on reaching it. In order, it is also closed on leaving it. */
function openParts(
  out: Output,
  parts: readonly Stream[],
  { free, jumps }: { free: Flag; jumps: Flag },
  outer: Scope,
): Reader {
  const scope = outer.child();
  const sizes = jumps === false ? [] : parts.slice(0, -1).map((part) => sizeOf(out, part));
  const opened = parts.map(() => out.state('opened', false));
  const first = out.state('first', 0);
  const last = out.state('last', parts.length - 1);
  return (at, onEnd) => {
    const item = out.variable('item');
    out.loop(({ exit }) => {
      out.when(and(not(jumps), less(last, first)), onEnd);
      const part = out.state('part', choose(jumps, 0, choose(at.back, last, first)));
      const rest = jumps === false ? 0 : out.state('rest', at.index);
      sizes.forEach((size, position) => {
        out.when(and(jumps, same(part, position), not(less(rest, size))), () => {
          out.run(assign(rest, size, '-='));
          out.run(increment(part));
        });
      });
      out.section('missed', (missed) => {
        parts.forEach((stream, position) => {
          out.when(same(part, position), () => {
            const [opening, walker] = out.detached(() => {
              out.set(opened[position], true);
              return new Walker(out, stream, free, scope, jumps);
            });
            out.guard(opened[position], () => out.emit(...opening));
            out.set(item, codeOf(walker.next(at.back, missed, rest).value));
          });
        });
        exit();
      });
      out.when(jumps, onEnd, () => {
        out.guard(free, () => scope.close());
        out.run(choose(at.back, decrement(last), increment(first)));
      });
    });
    return item;
  };
}

/** One loop over the ranges in `sources`, around one over the elements of each. */
function eachSource(out: Output, sources: NonNullable<Stream['source']>[], body: Body): void {
  const [{ kind }] = sources;
  const common = sources.every((it) => it.kind === kind) ? kind : 'any';
  out.forOf(array(...sources.map(({ items }) => items)), (part) =>
    streamOf(out, part, common).each(body),
  );
}

export function concatenated({ out, inputs }: StreamUse): StreamSpec {
  const indexed = out.flag('indexed', and(...inputs.map((input) => input.indexed)));
  const parts = inputs.flatMap((input) => input.parts ?? input);
  const spec: StreamSpec = {
    indexed,
    opensLate: true,
    reversible: and(...inputs.map((input) => input.reversible)),
    endless: or(...inputs.map((input) => input.endless)),
    size: inputs.map((input) => input.size).reduce((a, b) => plus(a, b)),
    open(free, scope) {
      const jumps = out.flag('jumps', and(free, indexed));
      return openParts(out, free === false ? parts : inputs, { free, jumps }, scope);
    },
  };
  const each = (body: Body): void => {
    const copies = Math.floor(out.copies / parts.length);
    const sources = parts.flatMap((part) => part.source ?? []);
    const counter = out.counter();
    const counted: Body = (value, _index, skip) => body(value, out.count(counter), skip);
    if (copies > 0) {
      for (const part of parts) out.withCopies(copies, () => part.each(counted));
    } else if (sources.length === parts.length) {
      eachSource(out, sources, counted);
    } else {
      out.shortages++;
      pullEach(out, spec, body);
    }
  };
  return { ...spec, each, parts };
}

export const concat = source({ parameters: { range: 'range' }, rest: true }, concatenated);

export const concatWith = adaptor(
  { parameters: { range: 'range' }, rest: true, optional: 1, only: 'step' },
  concatenated,
);
