// Indexed ranges share one counter, and the pair is not allocated unless something sees it:
//
//     for (let i = 0; i < a.length; i++) { const x = a[i]; if (!(i < b.length)) break; const y = b[i]; … }
//
// Otherwise one range drives with its own loops, and the others are pulled.
import { and, not, plus } from '../../generate/code/expression.js';
import { adaptor, type StreamUse, source } from '../../generate/stream/lowering.js';
import { Scope } from '../../generate/stream/scope.js';
import {
  type Body,
  front,
  pullEach,
  type Stream,
  type StreamSpec,
} from '../../generate/stream/stream.js';
import { hold, store, type Value } from '../../generate/stream/value.js';
import type { Writer } from '../../generate/stream/writer.js';

/** Returns what reads the next element of `stream`, in any copy of the loop's body. */
function puller(out: Writer, stream: Stream, scope: Scope, stop: string): (index: string) => Value {
  const read = stream.open(false, scope);
  if (!stream.opensLate) return (index) => read(front(index), stop);
  const counter = out.variable('count', '0');
  const [block, value] = out.detached(() => read(front(out.count('index', counter)), stop));
  return () => {
    // Such a reader holds a loop, so the one around it is not innermost.
    out.loops++;
    out.place(block);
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
  const scope = new Scope(out, { items: [] });
  return out.section('done', (stop) => {
    const pullers = (streams: Stream[]) => streams.map((it) => puller(out, it, scope, stop));
    const [opening, [before, after]] = out.detached(() =>
      [inputs.slice(0, at), inputs.slice(at + 1)].map(pullers),
    );
    if (scope.list()) return false;
    out.place(opening);
    const ahead = before.map((pull) => hold(out, pull(out.variable('at', '0'))));
    inputs[at].each((value, index, skip) => {
      const tuple = [...ahead, value, ...after.map((pull) => pull(index))];
      if (at === 0) body(tuple, index, skip);
      else out.section('next', (next) => body(tuple, index, next));
      before.forEach((pull, position) => {
        store(out, ahead[position], pull(out.term('at', plus(index, '1'))));
      });
    });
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
    size: () => `Math.min(${inputs.map((input) => input.size()).join(', ')})`,
    open(free, scope) {
      const scopes = scope.reversedChildren(inputs.length);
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
