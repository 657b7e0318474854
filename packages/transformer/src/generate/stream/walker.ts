import { and, choose, type Flag, less, not } from '../code/expression.js';
import type { Output } from '../code/output.js';
import type { Scope } from './scope.js';
import type { Reader, Stream } from './stream.js';
import type { Value } from './value.js';

/** Takes the elements of a stream one by one, from the front or, if opened `free`, from either end. */
export class Walker {
  private readonly front: string;
  private readonly end: string;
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
    this.front = out.variable('front', '0');
    this.end = this.bounded === false ? '0' : out.variable('end', stream.size());
    this.read = stream.open(free, scope);
  }

  next(back: Flag, onEnd: string, sought = '0'): { value: Value; index: string } {
    const { out, front, end, bounded, seeks } = this;
    if (bounded === true) out.guard(less(front, end), onEnd);
    else out.runIf(and(bounded, `${front} >= ${end}`), onEnd);
    const own = choose(back, choose(bounded, `--${end}`, 'undefined'), `${front}++`);
    let index = seeks === true ? sought : choose(seeks, sought, own);
    if (seeks !== true && index !== 'undefined') {
      const name = out.file.name('index');
      out.update(`const ${name} = ${index};`, name, front, end);
      index = name;
    }
    const fromBack = out.flag('back', and(back, not(bounded), not(seeks)));
    return { value: this.read({ index, back: fromBack }, onEnd), index };
  }
}
