import { choose, type Flag, not, or } from '../code/expression.js';
import type { Output } from '../code/output.js';
import type { Scope } from './scope.js';
import type { Stream } from './stream.js';
import { allocate } from './value.js';
import { Walker } from './walker.js';

/** A walker that takes elements back, for steps that read ahead. */
export class Deque {
  private readonly head: string;
  private readonly tail: string;
  private readonly drained: string;
  private readonly walker: Walker;

  constructor(
    private readonly out: Output,
    stream: Stream,
    free: Flag,
    scope: Scope,
    private readonly seeks: Flag = false,
  ) {
    this.head = out.constant('head', '[]');
    this.tail = out.constant('tail', '[]');
    this.drained = out.variable('drained', false);
    this.walker = new Walker(out, stream, free, scope, seeks);
  }

  next(back: Flag, onEnd: string, sought?: string): string {
    const { out, drained } = this;
    const item = out.variable('item');
    const near = this.side(back);
    out.section('found', (found) => {
      out.runIf(`${near}.length > 0`, `{ ${item} = ${near}.pop(); ${found} }`);
      out.section('missed', (missed) => {
        out.guard(or(this.seeks, not(drained)), missed);
        out.line(`${item} = ${allocate(out, this.walker.next(back, missed, sought).value)};`);
        out.line(found);
      });
      out.set(drained, true);
      const far = this.side(not(back));
      out.runIf(`${far}.length === 0`, onEnd);
      out.line(`${item} = ${far}.shift();`);
    });
    return item;
  }

  putBack(back: Flag, item: string): void {
    this.out.line(`${this.side(back)}.push(${item});`);
  }

  private side(back: Flag): string {
    return this.out.term('side', choose(back, this.tail, this.head));
  }
}
