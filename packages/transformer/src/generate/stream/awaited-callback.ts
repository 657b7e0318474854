import type { Expr, Flag } from '../code/tree.js';
import { asAsync } from './async-sources.js';
import { settled } from './awaiting.js';
import { Callback } from './callback.js';
import type { Output } from './output.js';
import type { Range } from './range.js';
import type { Taker } from './sources.js';
import type { Value } from './value.js';

/** The callback of an async step, whose result is awaited if it is a thenable. */
export class AwaitedCallback extends Callback {
  readonly unary: Flag = false;

  constructor(
    out: Output,
    private readonly callback: Callback,
  ) {
    super(out, callback.isGiven);
  }

  expose(value: Value, position?: number): Value {
    return this.callback.expose(value, position);
  }

  call<T>(args: readonly Value[], take: (result: Expr) => T): T {
    return this.callback.call(args, (result) => take(settled(this.out, result)));
  }

  override range(taker: Taker, ...args: Value[]): Range {
    const range = this.callback.range({ ...taker, isAsync: true, isResult: true }, ...args);
    return asAsync(this.out, range);
  }
}
