import { and, choose, decrement, increment, less, not, UNDEFINED } from '../code/build.js';
import type { Expr, Flag, Variable } from '../code/tree.js';
import type { Leave } from '../code/writer.js';
import type { Output } from './output.js';
import type { Scope } from './scope.js';
import { type Reader, type Stream, sizeOf } from './stream.js';
import type { Value } from './value.js';

/** Takes the elements of a stream one by one, from the front or, if opened `free`, from either end. */
export class Walker {
  /** The index of the next element from the front. */
  readonly front: Variable;
  private readonly end: Expr;
  private readonly bounded: Flag;
  private readonly read: Reader;

  /** While `seeks` holds, the caller says where each element is, and no size is taken. */
  constructor(
    private readonly out: Output,
    stream: Stream,
    free: Flag,
    scope: Scope,
    private readonly seeks: Flag = false,
  ) {
    this.bounded = out.flag('bounded', and(free, stream.indexed, not(seeks)));
    this.front = out.counter('front');
    this.end = this.bounded === false ? 0 : out.state('end', sizeOf(out, stream));
    this.read = stream.open(free, scope);
  }

  next(back: Flag, onEnd: Leave, sought: Expr = 0): { value: Value; index: Expr } {
    const { out, front, end, bounded, seeks } = this;
    out.when(and(bounded, not(less(front, end))), onEnd);
    const own = choose(back, choose(bounded, decrement(end), UNDEFINED), increment(front));
    const index = out.constant('index', choose(seeks, sought, own));
    const fromBack = out.flag('back', and(back, not(bounded), not(seeks)));
    return { value: this.read({ index, back: fromBack }, onEnd), index };
  }
}
