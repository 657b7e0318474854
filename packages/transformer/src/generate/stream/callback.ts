import { call, length, same } from '../code/build.js';
import type { Expr, Flag } from '../code/tree.js';
import type { Leave } from '../code/writer.js';
import type { Output } from './output.js';
import type { Range } from './range.js';
import { asRange, type Taker } from './sources.js';
import { allocate, codeOf, type Value } from './value.js';

/** A function that a step calls. Each method emits one call. */
export abstract class Callback {
  /** Its `length` is 1. */
  abstract readonly unary: Flag;

  constructor(
    protected readonly out: Output,
    /** An optional one may turn out to be `undefined`. */
    readonly isGiven: Flag = true,
  ) {}

  /** Allocates as much of `value` as the callback could see in the argument at `position`. */
  abstract expose(value: Value, position?: number): Value;

  /**
   * `take` emits what uses the result, once. It may stand in the callback's own block, so it must
   * hold no code of the user's.
   */
  abstract call<T>(args: readonly Value[], take: (result: Expr) => T): T;

  effect(...args: Value[]): void {
    this.call(args, (result) => this.out.run(result));
  }

  value(hint: string, ...args: Value[]): Expr {
    return this.call(args, (result) => this.out.hold(hint, result));
  }

  /** As `value`, but the element itself if the callback is not given. */
  valueOrElement(hint: string, element: Value, index: Expr): Expr {
    const { out, isGiven } = this;
    if (isGiven === true) return this.value(hint, element, index);
    const result = out.variable(hint, codeOf(element));
    out.when(isGiven, () => this.call([element, index], (it) => out.set(result, it)));
    return result;
  }

  /** Leaves unless the result is truthy. */
  guard(leave: Leave, ...args: Value[]): void {
    this.call(args, (result) => this.out.guard(result, leave));
  }

  /** The result, as a range. */
  range(taker: Taker, ...args: Value[]): Range {
    return asRange(this.out, { value: this.value('inner', ...args) }, taker);
  }
}

/** A function that is held in a variable. */
export class CalledCallback extends Callback {
  readonly unary: Flag;

  constructor(
    out: Output,
    private readonly fn: Expr,
    isGiven: Flag = true,
  ) {
    super(out, isGiven);
    this.unary = isGiven === true && out.flag('unary', same(length(fn), 1));
  }

  expose(value: Value): Value {
    return allocate(this.out, value);
  }

  call<T>(args: readonly Value[], take: (result: Expr) => T): T {
    return take(call(this.fn, ...args.map((value) => allocate(this.out, value))));
  }
}
