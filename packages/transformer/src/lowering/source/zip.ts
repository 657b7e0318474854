// Indexed ranges share one counter, and the pair is not allocated unless something sees it:
//
//     for (let i = 0; i < a.length; i++) { const x = a[i]; if (!(i < b.length)) break; const y = b[i]; … }
//
// Otherwise one range drives with its own loops, and the others are pulled.
import { and, not, plus } from '../../generate/code/expression.js';
import type { Output } from '../../generate/code/output.js';
import { adaptor, type StreamUse, source } from '../../generate/stream/lowering.js';
import { type Scope, scoped } from '../../generate/stream/scope.js';
import { type Body, front, type Stream, type StreamSpec } from '../../generate/stream/stream.js';
import { hold, store, type Value } from '../../generate/stream/value.js';

/** Returns what reads the next element of `stream`, in any copy of the loop's body. */
function puller(out: Output, stream: Stream, scope: Scope, stop: string): (index: string) => Value {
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
 * end of the round before, which is the same order. It is opened last, so all must be quiet.
 */
function drive({ out, inputs }: StreamUse, body: Body): void {
  const busy = inputs.findIndex((it) => it.indexed !== true || it.callsBack || it.opensLate);
  const at = inputs[busy]?.indexed === false ? busy : 0;
  scoped(out, (scope) =>
    out.section('done', (stop) => {
      const pullers = (streams: Stream[]) => streams.map((it) => puller(out, it, scope, stop));
      const [before, after] = [inputs.slice(0, at), inputs.slice(at + 1)].map(pullers);
      const ahead = before.map((pull) => hold(out, pull(out.variable('at', '0'))));
      inputs[at].each((value, index, skip) => {
        const tuple = [...ahead, value, ...after.map((pull) => pull(index))];
        if (at === 0) body(tuple, index, skip);
        else out.section('next', (next) => body(tuple, index, next));
        before.forEach((pull, position) => {
          store(out, ahead[position], pull(out.term('at', plus(index, '1'))));
        });
      });
    }),
  );
}

function zipped(use: StreamUse): StreamSpec {
  const { out, inputs } = use;
  const indexed = out.flag('indexed', and(...inputs.map((input) => input.indexed)));
  const endless = out.flag('endless', and(...inputs.map((input) => input.endless)));
  return {
    indexed,
    reversible: and(indexed, not(endless)),
    endless,
    size: () => `Math.min(${inputs.map((input) => input.size()).join(', ')})`,
    open(free, scope) {
      const readers = inputs.map((input) => input.open(free, scope));
      return (at, onEnd) => readers.map((read) => read(at, onEnd));
    },
    each: inputs.every((input) => input.quiet) ? (body) => drive(use, body) : undefined,
  };
}

export const zip = source({ parameters: [], ranges: 1 }, zipped);

export const zipWith = adaptor({ parameters: [], ranges: 0, only: 'step' }, zipped);
