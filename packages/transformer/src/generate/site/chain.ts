import type { Expression } from 'typescript';
import type {
  InlineArgument,
  Plan,
  PlannedCall,
  PlannedPipe,
  PlannedStep,
  Returned,
} from '../../plan/plan.js';
import { type Parameter, parameterAt, stepMarker } from '../../signature.js';
import { ts } from '../../syntax/compiler.js';
import { choose } from '../code/expression.js';
import type { Output } from '../code/output.js';
import {
  type Callback,
  CalledCallback,
  type Captured,
  InlinedCallback,
} from '../stream/callback.js';
import { choice } from '../stream/choice.js';
import type { Lowering, Use } from '../stream/lowering.js';
import {
  asRange,
  isRange,
  type Operand,
  type Plain,
  type Range,
  type Refusal,
  requireFinite,
} from '../stream/range.js';
import { convert, evaluate, isRefused, standIns } from './arguments.js';

type Evaluated = Operand | InlineArgument;

/** A step whose arguments are evaluated. */
interface Prepared {
  apply(input: Operand): Operand;
  /** If this holds, the call was not a step after all, and gave `value`. */
  notStep?: { when: string; value: string };
}

/** Emits the set-up of a chain in the runtime's order: all steps are evaluated, then applied. */
export class ChainWriter {
  constructor(
    private readonly out: Output,
    private readonly lowerings: ReadonlyMap<string, Lowering>,
    /** An expression that is evaluated already, and the name that holds it. */
    private readonly passed?: { node: Expression; name: string },
    private readonly captured: Captured = new Map(),
  ) {}

  operand(plan: Plan, parameter: Parameter = 'range'): Operand {
    if (plan.kind === 'value') return this.evaluate(plan.node, parameter);
    if (plan.kind === 'pipe') return this.pipe(plan);
    return this.lowering(plan).apply(this.check(plan, this.arguments(plan)).use);
  }

  private evaluate(node: Expression, parameter: Parameter): Plain {
    const array = this.out.invariants.arrayOf(node);
    if (array) return { code: array, isArray: true };
    if (node === this.passed?.node) return { code: this.passed.name };
    return evaluate(this.out, node, parameter);
  }

  private lowering(call: PlannedCall): Lowering {
    return this.lowerings.get(call.name) as Lowering;
  }

  private pipe(plan: PlannedPipe): Operand {
    const early = plan.stepsFirst ? undefined : this.operand(plan.input);
    const steps = plan.steps.map((step) => this.step(step, plan));
    return steps.reduce((value, step) => {
      if (plan.pipe) this.checkStep(step, `${this.out.file.splice(plan.pipe)}(0, `);
      return step.apply(value);
    }, early ?? this.operand(plan.input));
  }

  private checkStep({ notStep }: Prepared, opening: string): void {
    if (notStep) this.out.runIf(notStep.when, `${opening}${notStep.value});`);
  }

  private step(step: PlannedStep, chain: PlannedPipe): Prepared {
    const { out } = this;
    const { file } = out;
    if (step.kind === 'call') {
      const args = this.arguments(step);
      if (step.ambiguous && step.form === 'direct') {
        return { apply: (input) => this.applyAmbiguous(step, args, input) };
      }
      const { use, notStep } = this.check(step, args);
      return { notStep, apply: (input) => this.apply(step, use, input) };
    }
    if (step.kind === 'group') {
      // Reading the name throws if the `const` is not initialised yet.
      if (!step.compose) out.line(file.effect(step.node));
      const members = step.steps.map((member) => this.step(member, chain));
      for (const member of members) {
        if (step.compose) this.checkStep(member, `${file.splice(step.compose)}(`);
      }
      return { apply: (input) => members.reduce((value, member) => member.apply(value), input) };
    }
    const { node } = step;
    const spread = ts.isSpreadElement(node);
    const held = out.evaluate(
      'step',
      spread ? `[...${file.assigned(node.expression)}]` : file.assigned(node),
    );
    return {
      apply(input) {
        const call = `${file.splice(chain.pipe as Expression)}(${(input as Plain).code}, ${spread ? '...' : ''}${held})`;
        return { code: out.evaluate('piped', call) };
      },
    };
  }

  private arguments(call: PlannedCall): Evaluated[] {
    return call.arguments.map((argument, position) => {
      if (argument.kind === 'inline') return argument;
      return this.operand(argument, parameterAt(call.signature, position));
    });
  }

  private check(
    call: PlannedCall,
    evaluated: Evaluated[],
  ): { use: Use } & Pick<Prepared, 'notStep'> {
    const { out } = this;
    const { signature } = call;
    const callee = (): string => out.file.splice(call.callee);
    const ranges: Range[] = [];
    const values: string[] = [];
    let callback: Callback | undefined;
    let notStep: Prepared['notStep'];
    evaluated.forEach((argument, position) => {
      const parameter = parameterAt(signature, position);
      const refuse: Refusal = (bad) => {
        if (signature.ranges !== undefined || signature.role === 'source')
          return `${callee()}(${bad})`;
        return `${callee()}([], ${standIns(signature, evaluated.length).with(position, bad).join(', ')})`;
      };
      if ('inline' in argument) callback = this.inlined(argument);
      else if (parameter === 'range') ranges.push(asRange(out, argument, refuse));
      else {
        const { code } = argument as Plain;
        const when = isRefused(parameter, call.args[position], code);
        if (typeof when === 'string' && call.ambiguous && call.form === 'step') {
          const other = `${callee()}(${evaluated.map((it) => (it as Plain).code).join(', ')})`;
          notStep = { when, value: out.evaluate('notStep', choose(when, other, 'null')) };
        } else out.runIf(when, `${refuse(code)};`);
        if (parameter === 'callback') callback = new CalledCallback(out, code);
        else values.push(convert(out, parameter, code));
      }
    });
    return { use: { out, ranges, values, callback, callee }, notStep };
  }

  private inlined({ inline, returns }: InlineArgument): Callback {
    const { out, lowerings } = this;
    const returned = (captured: Captured, refuse: Refusal): Range =>
      new ChainWriter(out, lowerings, undefined, captured).returned(returns as Returned, refuse);
    return new InlinedCallback(out, inline, this.captured, returns && returned);
  }

  private returned(plan: Returned, refuse: Refusal): Range {
    const { out } = this;
    if (plan.kind === 'after') {
      out.line(out.file.effect(plan.effect));
      return this.returned(plan.result, refuse);
    }
    if (plan.kind !== 'choice') return asRange(out, this.operand(plan), refuse);
    const test = out.evaluate('test', `!!${out.file.operand(plan.test)}`);
    const yes = out.block(`if (${test})`, () => this.returned(plan.yes, refuse));
    const no = out.block('else', () => this.returned(plan.no, refuse));
    return choice(out, test, yes, no);
  }

  private apply(call: PlannedCall, use: Use, input: Operand): Operand {
    const { out } = this;
    const { signature } = call;
    const refuse: Refusal = (bad) =>
      signature.only === 'step'
        ? `${use.callee()}()(${bad})`
        : `${use.callee()}(${[bad, ...standIns(signature, call.args.length)].join(', ')})`;
    const range = asRange(out, input, refuse);
    const checked = signature.finite ? requireFinite(out, range, refuse) : range;
    return this.lowering(call).apply({ ...use, ranges: [checked, ...use.ranges] });
  }

  /** `min(x)` is a step if `x` is a function, which only the running program may know. */
  private applyAmbiguous(call: PlannedCall, args: Evaluated[], input: Operand): Operand {
    const { out } = this;
    const applyTo = (operand: Operand): Operand =>
      this.apply(call, this.check(call, args).use, operand);
    const other = otherReading(call, input);
    if (!other) return applyTo(input);
    const rest = args.map((it, position) =>
      'inline' in it ? out.file.assigned(call.args[position]) : (it as Plain).code,
    );
    const step = `${out.file.splice(call.callee)}(${[other.code, ...rest].join(', ')})`;
    const range = isRange(input) ? { ...input, unless: undefined } : input;
    if (call.signature.role === 'adaptor') {
      const standIn = isRange(range) ? range : { code: choose(other.when, '[]', range.code) };
      return { ...(applyTo(standIn) as Range), unless: { when: other.when, code: step } };
    }
    const result = out.variable('result');
    out.when(
      other.when,
      () => out.line(`${result} = ${step};`),
      () => out.set(result, (applyTo(range) as Plain).code),
    );
    return { code: result };
  }
}

/** When `input` is the argument of a step instead of a range, and its code. */
function otherReading(call: PlannedCall, input: Operand): Range['unless'] {
  const marker = stepMarker(call.signature);
  if (isRange(input)) return marker === 'function' ? input.unless : undefined;
  return input.isArray
    ? undefined
    : { when: `typeof ${input.code} === '${marker}'`, code: input.code };
}
