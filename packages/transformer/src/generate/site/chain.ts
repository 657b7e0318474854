import type { Expression } from 'typescript';
import type {
  InlineArgument,
  Plan,
  PlannedCall,
  PlannedCalled,
  PlannedNamed,
  PlannedPipe,
  PlannedStep,
  Returned,
  Value,
} from '../../plan/plan.js';
import type { Fusion } from '../../plan/site.js';
import type { Defined } from '../../recognise/chain.js';
import { type Parameter, parameterAt } from '../../signature.js';
import { ts } from '../../syntax/compiler.js';
import { array, call, choose, same, spread, UNDEFINED } from '../code/build.js';
import type { Expr } from '../code/tree.js';
import { rangeFor } from '../stream/async-sources.js';
import type { Callback } from '../stream/callback.js';
import { choice } from '../stream/choice.js';
import { InlinedCallback, type Returning } from '../stream/inlined-callback.js';
import type { Lowering, Wanted } from '../stream/lowering.js';
import type { Output } from '../stream/output.js';
import { isRange, type Operand, type Plain, type Range } from '../stream/range.js';
import type { Taker } from '../stream/sources.js';
import { plainValue } from './arguments.js';
import type { KeptVariables } from './kept.js';
import { OperatorCall } from './operator-call.js';
import { checkStep, type Prepared, sequence } from './steps.js';
import { Surroundings } from './surroundings.js';

/** What all the parts of one site share. */
export interface SiteSetting {
  lowerings: ReadonlyMap<string, Lowering>;
  /** The functions of the runtime that the site calls. */
  keeps: Set<string>;
  kept: KeptVariables;
  fusion: Pick<Fusion, 'plan' | 'isDeferred'>;
}

/** The call that gives the value of `part`. */
function finalCall(part: Plan | PlannedStep): PlannedCall | undefined {
  if (part.kind === 'call') return part;
  if (part.kind === 'value' || part.kind === 'view') return undefined;
  if (part.kind === 'named') return finalCall(part.step);
  if (part.kind === 'function' || part.kind === 'called') return finalCall(part.body);
  const last = part.steps.at(-1) ?? (part.kind === 'pipe' ? part.input : undefined);
  return last && finalCall(last);
}

/** Emits the set-up of a chain in the runtime's order: all steps are evaluated, then applied. */
export class ChainWriter {
  private readonly out: Output;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly site: SiteSetting,
  ) {
    this.out = surroundings.out;
  }

  operand(plan: Plan, parameter: Parameter = 'range', wanted?: Wanted): Operand {
    if (plan.kind === 'value') return this.surroundings.evaluate(plan, parameter);
    if (plan.kind === 'called') return this.called(plan, wanted);
    if (plan.kind === 'view') {
      return this.site.kept.restore(this.out, plan, () =>
        this.within(new Surroundings(this.out)).operand(plan.plan),
      );
    }
    return plan.kind === 'pipe' ? this.pipe(plan, wanted) : this.call(plan).source();
  }

  private within(surroundings: Surroundings): ChainWriter {
    return new ChainWriter(surroundings, this.site);
  }

  private lowering({ name }: PlannedCall): Lowering {
    return this.site.lowerings.get(name) as Lowering;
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
    const { surroundings } = this;
    const { keeps, fusion } = this.site;
    const evaluated = planned.arguments.map((argument, position) =>
      argument.kind === 'inline'
        ? argument
        : this.operand(argument, parameterAt(planned.signature, position)),
    );
    const inlined = (argument: InlineArgument): Callback => this.inlined(argument);
    const ending = planned === finalCall(fusion.plan) ? fusion : undefined;
    const setting = { surroundings, keeps, inlined, ending, lowering: this.lowering(planned) };
    return new OperatorCall(setting, planned, evaluated);
  }

  private named(named: PlannedNamed, chain: PlannedPipe): Prepared {
    const { inside, held } = this.enter(named, () =>
      named.arguments.map((it) => this.surroundings.evaluate(it, 'value')),
    );
    const prepare = (): Prepared => this.within(inside).step(named.step, chain);
    if (!held || named.factory) return prepare();
    // What a constant is made of may be missing too, so that is read only after the check.
    return {
      apply: (input, wanted) => prepare().apply(input, wanted),
      notStep: { when: true, value: held },
    };
  }

  private called(called: PlannedCalled, wanted: Wanted): Operand {
    const { operands } = called;
    let { inside, args } = this.enter(called, () =>
      called.arguments.map((it, position) =>
        this.operand(it, operands[position] ? 'range' : 'value'),
      ),
    );
    for (const [position, operand] of operands.entries()) {
      if (operand) inside = inside.giving(operand, args.at(position) ?? { value: UNDEFINED });
    }
    return this.within(inside).operand(called.body, 'range', wanted);
  }

  /** Emits the reading of a name and of its arguments, and gives what its definition then sees. */
  private enter(
    { name, early, factory, definition }: Defined,
    evaluate: () => Operand[],
  ): { inside: Surroundings; args: Operand[]; held: Expr | undefined } {
    const { out, surroundings } = this;
    // Reading the name throws if the `const` is not initialised yet.
    if (early === 'throws') out.run(surroundings.expression(name));
    const held =
      early === 'undefined' ? out.hold('step', surroundings.expression(name)) : undefined;
    const args = evaluate();
    if (held && factory) {
      out.when(same(held, UNDEFINED), () => out.run(call(surroundings.expression(name))));
    }
    const parameters = new Map<string, Plain>();
    for (const [position, { name, initializer }] of factory?.parameters.entries() ?? []) {
      const given = args.at(position) ?? { value: UNDEFINED };
      // A chain is read in the one place where its parameter stands.
      if (isRange(given)) continue;
      const isAbsent = given.value === UNDEFINED || same(given.value, UNDEFINED);
      if (!initializer || isAbsent === false) parameters.set(name.text, given);
      else {
        const value = choose(isAbsent, surroundings.expression(initializer), given.value);
        parameters.set(name.text, { value: out.hold(name.text, value) });
      }
    }
    return { inside: surroundings.inDefinition(definition, parameters), args, held };
  }

  /** A step that is a function of the user's, or a spread of them. */
  private foreign(step: Value, { pipe }: PlannedPipe): Prepared {
    const { out, surroundings } = this;
    const { node } = step;
    if (ts.isSpreadElement(node)) {
      const steps = out.hold('steps', array(spread(surroundings.expression(node.expression))));
      this.site.keeps.add('pipe');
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
    if (plan.kind !== 'choice') return rangeFor(out, this.operand(plan), taker);
    const test = out.hold('test', surroundings.expression(plan.test));
    const branches: Range[] = [];
    const branch = (it: Returned) => (): void => void branches.push(this.returned(it, taker));
    out.when(test, branch(plan.yes), branch(plan.no));
    return choice(out, test, branches[0], branches[1]);
  }
}
