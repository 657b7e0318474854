import { array, choose, length, less, method, not, or } from '../code/build.js';
import type { Expr, Flag } from '../code/tree.js';
import type { Leave } from '../code/writer.js';
import type { Output } from './output.js';
import type { Scope } from './scope.js';
import type { Stream } from './stream.js';
import { codeOf } from './value.js';
import { Walker } from './walker.js';

/** A walker that takes elements back, for steps that read ahead. */
export class Deque {
  private readonly head: Expr;
  private readonly tail: Expr;
  private readonly drained: Expr;
  private readonly walker: Walker;

  constructor(
    private readonly out: Output,
    stream: Stream,
    free: Flag,
    scope: Scope,
    private readonly seeks: Flag = false,
  ) {
    this.head = out.hold('head', array());
    this.tail = out.hold('tail', array());
    this.drained = out.state('drained', false);
    this.walker = new Walker(out, stream, free, scope, seeks);
  }

  next(back: Flag, onEnd: Leave, sought?: Expr): Expr {
    const { out, drained } = this;
    const item = out.variable('item');
    out.section('found', (found) => {
      const give = (value: Expr): void => {
        out.set(item, value);
        found();
      };
      const near = this.side(back);
      out.when(less(0, length(near)), () => give(method(near, 'pop')));
      out.section('missed', (missed) => {
        out.guard(or(this.seeks, not(drained)), missed);
        give(codeOf(this.walker.next(back, missed, sought).value));
      });
      out.set(drained, true);
      const far = this.side(not(back));
      out.guard(less(0, length(far)), onEnd);
      out.set(item, method(far, 'shift'));
    });
    return item;
  }

  putBack(back: Flag, item: Expr): void {
    this.out.run(method(this.side(back), 'push', item));
  }

  private side(back: Flag): Expr {
    return choose(back, this.tail, this.head);
  }
}
