// One call of an operator, with its arguments evaluated. Some calls have two readings: `sort(x)`
// makes a step if `x` is a function, and else sorts `x`. The likely one is fused, and of the other
// just as much as shows before the program fails on it.

import type { InlineArgument, PlannedCall } from '../../plan/plan.js';
import { isCallbackParameter, parameterAt, stepMarker, takesUndefined } from '../../signature.js';
import {
  array,
  call,
  choose,
  EMPTY_OBJECT,
  hasType,
  helper,
  not,
  or,
  same,
  UNDEFINED,
} from '../code/build.js';
import { type Expr, type Flag, isLiteral } from '../code/tree.js';
import type { Callback } from '../stream/callback.js';
import type { Lowering, Wanted } from '../stream/lowering.js';
import type { Output } from '../stream/output.js';
import { isRange, type Operand, type Plain, type Range } from '../stream/range.js';
import { asRange, requireFinite, SOME_STEP } from '../stream/sources.js';
import { Arguments, type Evaluated, isInline, plainValue } from './arguments.js';
import type { Prepared } from './steps.js';
import type { Surroundings } from './surroundings.js';

export interface CallSetting {
  surroundings: Surroundings;
  lowering: Lowering;
  inlined(argument: InlineArgument): Callback;
  /** The functions of the runtime that the site calls. */
  keeps: Set<string>;
}

export class OperatorCall {
  private readonly out: Output;

  constructor(
    private readonly setting: CallSetting,
    private readonly call: PlannedCall,
    private readonly evaluated: readonly Evaluated[],
  ) {
    this.out = setting.surroundings.out;
  }

  /** The result of a source. */
  source(): Operand {
    return this.lower(this.check(this.evaluated), [], undefined);
  }

  step(): Prepared {
    const { ambiguous, form } = this.call;
    if (ambiguous && form === 'direct') {
      return { apply: (input, wanted) => this.applyAmbiguous(input, wanted) };
    }
    const notStep = ambiguous ? this.directReading() : undefined;
    const args = this.check(this.evaluated, notStep?.when);
    return {
      notStep,
      wants: (wanted) => this.setting.lowering.wants?.(args.values, wanted),
      apply: (input, wanted) => this.apply(args, input, wanted),
    };
  }

  private check(evaluated: readonly Evaluated[], notStep?: Flag): Arguments {
    const { signature, name } = this.call;
    const args = new Arguments(this.out, signature, signature.name ?? name);
    return args.check(evaluated, this.setting.inlined, notStep);
  }

  private lower(args: Arguments, inputs: readonly Range[], wanted: Wanted): Operand {
    const { name, callbacks, directions, values } = args;
    const ranges = [...inputs, ...args.ranges];
    const onRuntime = (): Expr => this.onRuntime();
    const use = { out: this.out, name, ranges, callbacks, directions, values, wanted, onRuntime };
    return this.setting.lowering.apply(use);
  }

  private rangeOf(input: Operand, { name }: Arguments): Range {
    const { out } = this;
    const { finite, readsObjects } = this.call.signature;
    const mayBeObject = readsObjects && !isRange(input) && !input.kind;
    const source = mayBeObject
      ? { ...input, value: out.hold('source', helper('pairsOf', name, input.value)) }
      : input;
    const range = asRange(out, source, { name });
    if (finite) requireFinite(out, range, { name });
    return range;
  }

  private apply(args: Arguments, input: Operand, wanted: Wanted): Operand {
    return this.lower(args, [this.rangeOf(input, args)], wanted);
  }

  /** The same call on the runtime, with `first` in front of its arguments. */
  private onRuntime(...first: Expr[]): Expr {
    const { out } = this;
    const { surroundings, keeps } = this.setting;
    keeps.add(this.call.name);
    const args = this.evaluated.map((given, position) =>
      isInline(given)
        ? out.evaluate(this.call.args[position], surroundings.saved)
        : plainValue(out, given as Plain),
    );
    return call(out.evaluate(this.call.callee, surroundings.saved), ...first, ...args);
  }

  /** Whether a first argument of `value` makes the call a step. */
  private marksStep({ value, kind, isFunction }: Plain): Flag {
    const { signature } = this.call;
    const marker = stepMarker(signature);
    if (kind) return kind === 'text' && marker === 'string';
    if (isFunction) return marker === 'function';
    return or(hasType(value, marker), takesUndefined(signature) && same(value, UNDEFINED));
  }

  /** For a call that stands as a step: what it gives if its first argument is a range after all. */
  private directReading(): Prepared['notStep'] {
    const { out } = this;
    const { signature } = this.call;
    const [given, ...rest] = this.evaluated;
    if (isInline(given)) return undefined;
    const first = { ...given, value: plainValue(out, given as Plain), unless: undefined };
    const when = out.flag('notStep', not(this.marksStep(first)));
    if (when === false) return undefined;
    const next = rest.at(0) as Plain | undefined;
    const isRefused = isCallbackParameter(parameterAt(signature, 0)) && next?.isFunction === false;
    // A view is only ever described as an object.
    const value = signature.role === 'adaptor' ? EMPTY_OBJECT : out.variable('result', UNDEFINED);
    out.when(when, () => {
      const args = this.check(rest);
      if (isRefused) return;
      const result = out.withCopies(1, () => this.apply(args, first, undefined));
      if (!isRange(result)) out.set(value, result.value);
    });
    return { when, value };
  }

  /** For a direct call: if its first argument is no range after all, it gives a step. */
  private applyAmbiguous(operand: Operand, wanted: Wanted): Operand {
    const { out, evaluated } = this;
    const { input, when, first } = this.firstArgument(operand);
    if (when === false) return this.apply(this.check(evaluated), input, wanted);
    const unless = { when, step: (): Expr => this.onRuntime(first()) };
    const checkAsStep = (): void => {
      const value = isRange(input) ? SOME_STEP : input.value;
      this.check([{ value }, ...evaluated], false);
    };
    if (this.call.signature.role === 'adaptor') {
      out.when(when, checkAsStep);
      const standIn = (given: Plain, value: Expr): Plain =>
        isLiteral(given.value) && given !== input
          ? given
          : { value: out.hold('argument', choose(when, value, given.value)), hint: given.hint };
      const args = this.check(evaluated.map((it) => (isInline(it) ? it : standIn(it as Plain, 0))));
      const range = this.apply(args, isRange(input) ? input : standIn(input, array()), wanted);
      return { ...range, unless };
    }
    const value = out.variable('result', UNDEFINED);
    let result: Plain = { value };
    out.when(when, checkAsStep, () => {
      result = this.apply(this.check(evaluated), input, wanted) as Plain;
      out.set(value, result.value);
    });
    return { ...result, value, unless };
  }

  /** The first argument as a range, when it is the argument of a step instead, and its value then. */
  private firstArgument(operand: Operand): { input: Operand; when: Flag; first(): Expr } {
    const { out } = this;
    const { unless } = operand;
    if (unless && stepMarker(this.call.signature) === 'function' && isRange(operand)) {
      return { input: { ...operand, unless: undefined }, when: unless.when, first: unless.step };
    }
    if (isRange(operand)) return { input: operand, when: false, first: () => UNDEFINED };
    const input = unless ? { value: plainValue(out, operand) } : operand;
    return { input, when: out.flag('isStep', this.marksStep(input)), first: () => input.value };
  }
}
