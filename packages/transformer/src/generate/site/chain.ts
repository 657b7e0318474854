import type { Expression } from 'typescript';
import type {
  InlineArgument,
  Plan,
  PlannedCall,
  PlannedNamed,
  PlannedPipe,
  PlannedStep,
  Returned,
  Value,
} from '../../plan/plan.js';
import { type Parameter, parameterAt } from '../../signature.js';
import { ts } from '../../syntax/compiler.js';
import { array, call, choose, same, spread, UNDEFINED } from '../code/build.js';
import type { Callback } from '../stream/callback.js';
import { choice } from '../stream/choice.js';
import { InlinedCallback, type Returning } from '../stream/inlined-callback.js';
import type { Lowering, Wanted } from '../stream/lowering.js';
import type { Output } from '../stream/output.js';
import type { Operand, Plain, Range } from '../stream/range.js';
import { asRange, type Taker } from '../stream/sources.js';
import { plainValue } from './arguments.js';
import { OperatorCall } from './operator-call.js';
import { checkStep, type Prepared, sequence } from './steps.js';
import type { Surroundings } from './surroundings.js';

/** Emits the set-up of a chain in the runtime's order: all steps are evaluated, then applied. */
export class ChainWriter {
  private readonly out: Output;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly lowerings: ReadonlyMap<string, Lowering>,
    /** The functions of the runtime that the site calls. */
    private readonly keeps: Set<string>,
  ) {
    this.out = surroundings.out;
  }

  operand(plan: Plan, parameter: Parameter = 'range', wanted?: Wanted): Operand {
    if (plan.kind === 'value') return this.surroundings.evaluate(plan, parameter);
    return plan.kind === 'pipe' ? this.pipe(plan, wanted) : this.call(plan).source();
  }

  private within(surroundings: Surroundings): ChainWriter {
    return new ChainWriter(surroundings, this.lowerings, this.keeps);
  }

  private lowering({ name }: PlannedCall): Lowering {
    return this.lowerings.get(name) as Lowering;
  }

  private pipe(plan: PlannedPipe, wanted: Wanted): Operand {
    const input = (): Operand => this.operand(plan.input, 'range', this.foresee(plan, wanted));
    const early = plan.stepsFirst ? undefined : input();
    const steps = plan.steps.map((step) => this.step(step, plan));
    const check = (step: Prepared): void => checkStep(this.out, step, 'pipe');
    return sequence(steps, plan.pipe && check).apply(early ?? input(), wanted);
  }

  /** What the steps of `plan` will want of its input, if their arguments are literal counts. */
  private foresee({ input, steps }: PlannedPipe, last: Wanted): Wanted {
    if (input.kind === 'value') return undefined;
    return steps.reduceRight((wanted, step) => {
      if (step.kind !== 'call') return undefined;
      const counts = step.arguments.map((it) => (it.kind === 'value' ? it.literal : undefined));
      const isCount = (it: unknown): it is number => Number.isInteger(it) && (it as number) >= 0;
      return counts.every(isCount) ? this.lowering(step).wants?.(counts, wanted) : undefined;
    }, last);
  }

  private step(step: PlannedStep, chain: PlannedPipe): Prepared {
    if (step.kind === 'call') return this.call(step).step();
    if (step.kind === 'named') return this.named(step, chain);
    if (step.kind === 'value') return this.foreign(step, chain);
    if (step.kind === 'function') {
      const apply = (input: Operand, wanted: Wanted): Operand =>
        this.within(this.surroundings.giving(step.operand, input)).operand(
          step.body,
          'range',
          wanted,
        );
      return { apply };
    }
    const members = step.steps.map((member) => this.step(member, chain));
    for (const member of members) checkStep(this.out, member, 'compose');
    return sequence(members);
  }

  private call(planned: PlannedCall): OperatorCall {
    const { surroundings, keeps } = this;
    const evaluated = planned.arguments.map((argument, position) =>
      argument.kind === 'inline'
        ? argument
        : this.operand(argument, parameterAt(planned.signature, position)),
    );
    const inlined = (argument: InlineArgument): Callback => this.inlined(argument);
    const setting = { surroundings, keeps, inlined, lowering: this.lowering(planned) };
    return new OperatorCall(setting, planned, evaluated);
  }

  private named(named: PlannedNamed, chain: PlannedPipe): Prepared {
    const { out, surroundings } = this;
    const { name, early, factory } = named;
    // Reading the name throws if the `const` is not initialised yet.
    if (early === 'throws') out.run(surroundings.expression(name));
    const held =
      early === 'undefined' ? out.hold('step', surroundings.expression(name)) : undefined;
    const args = named.arguments.map((it) => surroundings.evaluate(it, 'value') as Plain);
    if (held && factory) {
      out.when(same(held, UNDEFINED), () => out.run(call(surroundings.expression(name))));
    }
    const parameters = (factory?.parameters ?? []).map(({ name, initializer }, position) => {
      const given = args.at(position) ?? { value: UNDEFINED };
      const isAbsent = given.value === UNDEFINED || same(given.value, UNDEFINED);
      if (!initializer || isAbsent === false) return [name.text, given] as const;
      const value = choose(isAbsent, surroundings.expression(initializer), given.value);
      return [name.text, { value: out.hold(name.text, value) }] as const;
    });
    const inside = surroundings.inDefinition(named.definition, new Map(parameters));
    const prepared = this.within(inside).step(named.step, chain);
    return !held || factory ? prepared : { ...prepared, notStep: { when: true, value: held } };
  }

  /** A step that is a function of the user's, or a spread of them. */
  private foreign(step: Value, { pipe }: PlannedPipe): Prepared {
    const { out, surroundings } = this;
    const { node } = step;
    if (ts.isSpreadElement(node)) {
      const steps = out.hold('steps', array(spread(surroundings.expression(node.expression))));
      this.keeps.add('pipe');
      const apply = (input: Operand): Plain => {
        const args = [plainValue(out, input as Plain), spread(steps)];
        return {
          value: out.hold('piped', call(surroundings.expression(pipe as Expression), ...args)),
        };
      };
      return { apply };
    }
    const { value, isFunction } = surroundings.evaluate(step, 'function', 'step') as Plain;
    return {
      apply: (input) => ({
        value: out.hold('piped', call(value, plainValue(out, input as Plain))),
      }),
      notStep: isFunction ? undefined : { when: true, value },
    };
  }

  private inlined({ inline, returns }: InlineArgument): Callback {
    const { out, surroundings } = this;
    const returning: Returning = (now, saved, taker) =>
      this.within(surroundings.inCallback(inline.fn, now, saved)).returned(
        returns as Returned,
        taker,
      );
    return new InlinedCallback(out, inline, surroundings.saved, returns && returning);
  }

  private returned(plan: Returned, taker: Taker): Range {
    const { out, surroundings } = this;
    if (plan.kind === 'after') {
      out.run(surroundings.expression(plan.effect));
      return this.returned(plan.result, taker);
    }
    if (plan.kind !== 'choice') return asRange(out, this.operand(plan), taker);
    const test = out.hold('test', surroundings.expression(plan.test));
    const branches: Range[] = [];
    const branch = (it: Returned) => (): void => void branches.push(this.returned(it, taker));
    out.when(test, branch(plan.yes), branch(plan.no));
    return choice(out, test, branches[0], branches[1]);
  }
}
