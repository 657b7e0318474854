// Checks the arguments of an operator in the runtime's order, and converts them as it does.
import type { InlineArgument, PlannedCall, Value } from '../../plan/plan.js';
import { argumentName, type Parameter, parameterAt, stepMarker } from '../../signature.js';
import { ts } from '../../syntax/compiler.js';
import { numberOf, unwrap } from '../../syntax/nodes.js';
import { choose, type Flag } from '../code/expression.js';
import { type Callback, CalledCallback } from '../stream/callback.js';
import { asRange, requireFinite } from '../stream/leaf.js';
import { type Argument, offset, quoted, size, whole } from '../stream/numbers.js';
import type { Operand, Plain, Range } from '../stream/range.js';
import type { Surroundings } from './surroundings.js';

export type Evaluated = Operand | InlineArgument;

/** The arguments of one call. */
export class Arguments {
  readonly ranges: Range[] = [];
  readonly callbacks: Callback[] = [];
  readonly directions: Flag[] = [];
  readonly values: string[] = [];
  /** If this holds, the call was not a step after all, and gave `value`. */
  notStep?: { when: string; value: string };

  constructor(
    private readonly surroundings: Surroundings,
    private readonly call: PlannedCall,
    private readonly evaluated: readonly Evaluated[],
  ) {}

  /** The name that the operator's errors give. */
  get name(): string {
    return this.call.signature.name ?? this.call.name;
  }

  check(inlined: (argument: InlineArgument) => Callback): this {
    const { call, surroundings } = this;
    if (call.ambiguous && call.form === 'step') {
      const when = `typeof ${(this.evaluated[0] as Plain).code} !== '${stepMarker(call.signature)}'`;
      const value = surroundings.out.evaluate('notStep', choose(when, this.onRuntime(), 'null'));
      this.notStep = { when, value };
    }
    this.evaluated.forEach((given, position) => {
      if (!('inline' in given)) this.checkAt(position, given);
      else {
        this.callbacks.push(inlined(given));
        this.directions.push(given.descending);
      }
    });
    return this;
  }

  /** An expression that makes the call on the runtime, with `input` as its range if there is one. */
  onRuntime(input?: string): string {
    const { call, surroundings } = this;
    const { file } = surroundings.out;
    const args = this.evaluated.map((given, position) => {
      if ('inline' in given) return file.splice(call.args[position]);
      return 'code' in given ? given.code : given.view();
    });
    const callee = file.splice(call.callee);
    const code =
      input && call.signature.only === 'step'
        ? `${callee}(${args.join(', ')})(${input})`
        : `${callee}(${[...(input ? [input] : []), ...args].join(', ')})`;
    const literals = call.args.filter((_, position) => 'inline' in this.evaluated[position]);
    return surroundings.anywhere(code, literals);
  }

  private checkAt(position: number, given: Operand): void {
    const { out } = this.surroundings;
    const { signature } = this.call;
    const parameter = parameterAt(signature, position);
    const argument = { name: this.name, argument: argumentName(signature, position) };
    if (parameter === 'range' || parameter === 'finiteRange') {
      const range = asRange(out, given, argument);
      if (parameter === 'finiteRange') requireFinite(out, range, argument);
      this.ranges.push(range);
      return;
    }
    const { code } = given as Plain;
    // The type of a first argument that tells the two forms apart has been asked already.
    const isChecked = position === 0 && this.notStep !== undefined;
    const { node, known } = this.call.arguments[position] as Value;
    const requireType = (type: string): string =>
      `${out.file.call('typed', code, `'${type}'`, ...quoted(argument))};`;
    if (parameter === 'string') {
      if (!isChecked && !ts.isStringLiteralLike(unwrap(node))) out.line(requireType('string'));
      this.values.push(code);
    } else if (FUNCTIONS.includes(parameter)) {
      const isGiven = parameter !== 'maybeCallback' || `${code} !== undefined`;
      if (!isChecked && known !== 'function') out.runIf(isGiven, requireType('function'));
      this.addFunction(parameter, code, known === 'function');
    } else {
      const number = isChecked
        ? out.constant('number', `${this.notStep?.when} ? 0 : ${code}`)
        : code;
      const literal = parameter === 'value' ? undefined : numberOf(node);
      this.values.push(this.convert(parameter, String(literal ?? number), argument, number));
    }
  }

  private addFunction(parameter: Parameter, code: string, isFunction: boolean): void {
    const { out } = this.surroundings;
    if (parameter === 'function' || parameter === 'comparator') this.values.push(code);
    else if (parameter === 'maybeCallback' && !isFunction) {
      const given = `${code} === undefined ? (element) => element : ${code}`;
      this.callbacks.push(new CalledCallback(out, out.constant('callback', given)));
    } else this.callbacks.push(new CalledCallback(out, code));
    if (parameter === 'key') {
      this.directions.push(out.evaluate('descending', `${code}.descending === true`));
    }
  }

  /** `literal` is as `code`, but a negative number stands for itself too. */
  private convert(parameter: Parameter, literal: string, argument: Argument, code: string): string {
    const { out } = this.surroundings;
    if (parameter === 'count') return whole(out, code, 0, argument);
    if (parameter === 'size') return size(out, code, argument);
    if (parameter === 'value') return code;
    const isNumber = parameter === 'offset' || /^-?\d/.test(literal);
    const given = isNumber ? literal : `${code} === undefined ? Infinity : ${code}`;
    return offset(out, given, argument);
  }
}

const FUNCTIONS: readonly Parameter[] = [
  'callback',
  'maybeCallback',
  'key',
  'comparator',
  'function',
];
