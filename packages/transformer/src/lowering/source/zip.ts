// Indexed ranges share one counter, and the pair is not allocated unless something sees it:
//
//     for (let i = 0; i < a.length; i++) { const x = a[i]; if (!(i < b.length)) break; const y = b[i]; … }
//
// Otherwise one range drives with its own loops, and the others are pulled.

import { and, math, not, plus } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import type { Leave, Writer } from '../../generate/code/writer.js';
import { adaptor, type StreamUse, source } from '../../generate/stream/lowering.js';
import { Scope } from '../../generate/stream/scope.js';
import {
  type Body,
  front,
  pullEach,
  type Stream,
  type StreamSpec,
} from '../../generate/stream/stream.js';
import { copy, store, type Value } from '../../generate/stream/value.js';

/** Opens `stream`, and returns what reads its next element. */
function puller(out: Writer, stream: Stream, scope: Scope, stop: Leave): (index: Expr) => Value {
  const read = stream.open(false, scope);
  if (!stream.opensLate) return (index) => read(front(index), stop);
  // What it holds open shows only once its read is emitted.
  const counter = out.counter();
  const [block, value] = out.detached(() => read(front(out.count(counter)), stop));
  return () => {
    out.emit(...block);
    return value;
  };
}

/**
 * The first range that is more than index arithmetic drives. Those before it are read ahead, at the
 * end of the round before, which is the same order. It is opened last, so all must be quiet. It is
 * closed first, so this returns false and emits nothing if a later range may hold something open.
 */
function drive({ out, inputs }: StreamUse, body: Body): boolean {
  const busy = inputs.findIndex((it) => it.indexed !== true || it.callsBack || it.opensLate);
  const at = inputs[busy]?.indexed === false ? busy : 0;
  const scope = new Scope(out);
  return out.section('done', (stop) => {
    const [opening, [before, after]] = out.detached(() =>
      [inputs.slice(0, at), inputs.slice(at + 1)].map((streams) =>
        streams.map((it) => puller(out, it, scope, stop)),
      ),
    );
    if (scope.readers.length > 0) return false;
    out.emit(...opening);
    const ahead = before.map((pull) => copy(out, pull(0)));
    const round: Body = (value, index, skip) => {
      const tuple = [...ahead, value, ...after.map((pull) => pull(index))];
      if (at === 0) body(tuple, index, skip);
      else out.section('next', (next) => body(tuple, index, next));
      before.forEach((pull, position) => {
        store(out, ahead[position], pull(out.brief('at', plus(index, 1))));
      });
    };
    const opensLate = inputs.slice(at + 1).some((input) => input.opensLate);
    out.withCopies(opensLate ? 1 : out.copies, () => inputs[at].each(round));
    return true;
  });
}

function zipped(use: StreamUse): StreamSpec {
  const { out, inputs } = use;
  const indexed = out.flag('indexed', and(...inputs.map((input) => input.indexed)));
  const endless = and(...inputs.map((input) => input.endless));
  const spec: StreamSpec = {
    indexed,
    reversible: and(indexed, not(endless)),
    endless,
    size: math('min', ...inputs.map((input) => input.size)),
    open(free, scope) {
      // They are closed from right to left.
      const scopes = inputs.map(() => scope.child()).reverse();
      const readers = inputs.map((input, position) => input.open(free, scopes[position]));
      return (at, onEnd) => readers.map((read) => read(at, onEnd));
    },
    each(body) {
      if (!(inputs.every((input) => input.quiet) && drive(use, body))) pullEach(out, spec, body);
    },
  };
  return spec;
}

export const zip = source({ parameters: { range: 'range' }, rest: true }, zipped);

export const zipWith = adaptor(
  { parameters: { range: 'range' }, rest: true, optional: 1, only: 'step' },
  zipped,
);
