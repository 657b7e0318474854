// Checks the arguments of an operator in the runtime's order, and converts them as it does.

import type { InlineArgument } from '../../plan/plan.js';
import {
  argumentName,
  isRangeParameter,
  LEAST,
  markerPosition,
  type Parameter,
  parameterAt,
  type Signature,
} from '../../signature.js';
import { binary, choose, helper, not, same, UNDEFINED } from '../code/build.js';
import type { Expr, Flag } from '../code/tree.js';
import { rangeFor } from '../stream/async-sources.js';
import { AwaitedCallback } from '../stream/awaited-callback.js';
import { type Callback, CalledCallback } from '../stream/callback.js';
import type { Output } from '../stream/output.js';
import type { Operand, Plain, Range } from '../stream/range.js';
import { requireFinite } from '../stream/sources.js';

export type Evaluated = Operand | InlineArgument;

export function isInline(argument: Evaluated): argument is InlineArgument {
  return 'inline' in argument;
}

/** The value of `plain`, also where the call that gave it turns out to have made a step. */
export function plainValue(out: Output, { value, unless }: Plain): Expr {
  return unless ? out.hold('result', choose(unless.when, unless.step(), value)) : value;
}

/** One argument, by the names that its errors give. */
interface Place {
  parameter: Parameter;
  names: [operator: string, argument: string];
  /** Its type has been asked already. If this holds, it has the wrong one and must not throw. */
  isOther?: Flag | undefined;
}

/** The arguments of one call. */
export class Arguments {
  readonly ranges: Range[] = [];
  readonly callbacks: Callback[] = [];
  readonly directions: Flag[] = [];
  readonly values: Expr[] = [];

  constructor(
    private readonly out: Output,
    private readonly signature: Signature,
    /** The name that the operator's errors give. */
    readonly name: string,
  ) {}

  /** `notStep` says when the type of an argument makes the call a direct one. */
  check(
    evaluated: readonly Evaluated[],
    inlined: (argument: InlineArgument) => Callback,
    notStep?: Flag,
  ): this {
    evaluated.forEach((given, position) => {
      if (isInline(given)) {
        this.addCallback(inlined(given));
        this.directions.push(given.descending);
        return;
      }
      const parameter = parameterAt(this.signature, position);
      const argument = argumentName(this.signature, position);
      const isOther = position <= markerPosition(this.signature) ? notStep : undefined;
      this.add(given, { parameter, names: [this.name, argument], isOther });
    });
    return this;
  }

  private add(given: Operand, place: Place): void {
    const { out } = this;
    const { parameter, names, isOther = false } = place;
    if (isRangeParameter(parameter)) {
      const taker = { name: names[0], argument: names[1], isAsync: this.signature.isAsync };
      const range = rangeFor(out, given, taker);
      if (parameter === 'finiteRange') out.guard(isOther, () => requireFinite(out, range, taker));
      this.ranges.push(range);
      return;
    }
    const plain = given as Plain;
    const value = plainValue(out, plain);
    if (parameter === 'value') this.values.push(value);
    else if (parameter === 'lineOptions') {
      const options = choose(place.isOther ?? false, UNDEFINED, value);
      this.values.push(out.number('maxLength', helper('maxLengthOf', options)));
    } else if (parameter === 'string' || parameter === 'separator') this.addText(value, place);
    else if (parameter in LEAST) this.values.push(this.numberOf(value, place));
    else this.addFunction(value, plain.isFunction === true, place);
  }

  private addCallback(callback: Callback): void {
    this.callbacks.push(
      this.signature.isAsync ? new AwaitedCallback(this.out, callback) : callback,
    );
  }

  private addText(value: Expr, { parameter, names, isOther }: Place): void {
    const { out } = this;
    if (typeof value === 'string') this.values.push(value);
    else if (parameter === 'string') {
      out.run(helper('checkString', ...names, value));
      this.values.push(value);
    } else {
      const text =
        isOther === undefined ? helper('checkSeparator', value) : binary(value, '??', ',');
      this.values.push(Object.assign(out.hold('separator', text), { primitive: true }));
    }
  }

  private numberOf(given: Expr, { parameter, names, isOther = false }: Place): Expr {
    const least = LEAST[parameter] as number;
    const most = parameter === 'size' ? Number.MAX_SAFE_INTEGER : Infinity;
    // Adding 0 turns -0 into 0.
    if (typeof given === 'number' && given >= least) return Math.min(Math.trunc(given), most) + 0;
    if (parameter === 'end' && given === UNDEFINED) return Infinity;
    const isLeftOut = parameter === 'end' && same(given, UNDEFINED);
    const value = choose(isOther, 0, choose(isLeftOut, Infinity, given));
    const check = parameter === 'count' ? 'checkCount' : least > 0 ? 'checkSize' : 'checkOffset';
    const number = this.out.number(names[1], helper(check, ...names, value));
    return Object.assign(number, { finite: parameter === 'size' });
  }

  private addFunction(given: Expr, isFunction: boolean, place: Place): void {
    const { out } = this;
    const { parameter, names, isOther } = place;
    const mayBeLeftOut = !isFunction && OPTIONAL.includes(parameter);
    if (mayBeLeftOut && given === UNDEFINED) return;
    const isUnchecked = !isFunction && isOther === undefined;
    const converts = isUnchecked && mayBeLeftOut && parameter !== 'maybeCallback';
    const fn = converts ? out.hold(names[1], helper('checkOptional', ...names, given)) : given;
    const isGiven = !mayBeLeftOut || out.flag('isGiven', not(same(fn, UNDEFINED)));
    if (isUnchecked && !converts) {
      out.when(isGiven, () => out.run(helper('checkFunction', ...names, fn)));
    }
    if (parameter === 'function' || parameter === 'comparator') this.values.push(fn);
    else this.addCallback(new CalledCallback(out, fn, isGiven));
    if (parameter === 'key') this.directions.push(out.flag('descends', helper('isDescending', fn)));
  }
}

const OPTIONAL: readonly Parameter[] = ['maybeCallback', 'optionalCallback', 'comparator'];
