import { UNDEFINED } from '../../generate/code/build.js';
import type { Expr, Flag, Variable } from '../../generate/code/tree.js';
import type { Writer } from '../../generate/code/writer.js';
import type { Scope } from '../../generate/stream/scope.js';
import { front, type Reader, type Stream } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';

/** Opens streams as `zip` does: from the left, to be closed from the right. */
export function openAll(streams: readonly Stream[], free: Flag, scope: Scope): Reader[] {
  const scopes = streams.map(() => scope.child()).reverse();
  return streams.map((stream, position) => stream.open(free, scopes[position]));
}

/** The element last read from one side, where its end does not end the loop. */
export class Head {
  readonly item: Variable;
  readonly exists: Variable;

  constructor(
    private readonly out: Writer,
    hint: 'left' | 'right',
    private readonly read: Reader,
  ) {
    this.item = out.variable(hint, UNDEFINED);
    this.exists = out.state(hint === 'left' ? 'hasLeft' : 'hasRight', false);
  }

  pull(index: Expr): void {
    const { out } = this;
    out.set(this.exists, false);
    out.section('ended', (ended) => {
      out.set(this.item, codeOf(this.read(front(index), ended)));
      out.set(this.exists, true);
    });
  }
}
