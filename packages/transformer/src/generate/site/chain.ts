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
import { type Parameter, parameterAt, stepMarker } from '../../signature.js';
import { ts } from '../../syntax/compiler.js';
import { numberOf } from '../../syntax/nodes.js';
import { choose, type Flag } from '../code/expression.js';
import { type Callback, type Captured, InlinedCallback } from '../stream/callback.js';
import { choice } from '../stream/choice.js';
import { asRange, requireFinite, type Taker } from '../stream/leaf.js';
import type { Lowering, Use } from '../stream/lowering.js';
import { isRange, type Operand, type Plain, type Range } from '../stream/range.js';
import type { Writer } from '../stream/writer.js';
import { Arguments, type Evaluated } from './arguments.js';
import type { Surroundings } from './surroundings.js';

/** How many of the first elements of a range are read at most, if that is known. */
type Wanted = string | undefined;

/** A step whose arguments are evaluated. */
interface Prepared {
  apply(input: Operand, wanted: Wanted): Operand;
  wants?(wanted: Wanted): Wanted;
  /** If this holds, the step is `value`, which may be no function. */
  notStep?: { when: Flag; value: string } | undefined;
}

/** Steps that are applied one after the other. `before` runs before each. */
function sequence(steps: readonly Prepared[], before?: (step: Prepared) => void): Prepared {
  const wantedOf = (last: Wanted): Wanted[] => {
    const counts = [last];
    for (const step of steps.toReversed()) counts.unshift(step.wants?.(counts[0]));
    return counts;
  };
  return {
    wants: (wanted) => wantedOf(wanted)[0],
    apply(input, wanted) {
      const counts = wantedOf(wanted);
      return steps.reduce((value, step, position) => {
        before?.(step);
        return step.apply(value, counts[position + 1]);
      }, input);
    },
  };
}

/** Emits the set-up of a chain in the runtime's order: all steps are evaluated, then applied. */
export class ChainWriter {
  private readonly out: Writer;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly lowerings: ReadonlyMap<string, Lowering>,
  ) {
    this.out = surroundings.out;
  }

  operand(plan: Plan, parameter: Parameter = 'range', wanted?: Wanted): Operand {
    if (plan.kind === 'value') return this.surroundings.evaluate(plan, parameter);
    if (plan.kind === 'pipe') return this.pipe(plan, wanted);
    const args = this.check(plan, this.arguments(plan));
    return this.lowering(plan).apply(this.use(args));
  }

  private within(surroundings: Surroundings): ChainWriter {
    return new ChainWriter(surroundings, this.lowerings);
  }

  private lowering(call: PlannedCall): Lowering {
    return this.lowerings.get(call.name) as Lowering;
  }

  private pipe(plan: PlannedPipe, wanted: Wanted): Operand {
    const input = (): Operand => this.operand(plan.input, 'range', this.foresee(plan, wanted));
    const early = plan.stepsFirst ? undefined : input();
    const steps = plan.steps.map((step) => this.step(step, plan));
    const check = (step: Prepared): void => this.checkStep(step, 'pipe');
    return sequence(steps, plan.pipe && check).apply(early ?? input(), wanted);
  }

  /** What the steps of `plan` will want of its input, if their arguments are literal counts. */
  private foresee({ input, steps }: PlannedPipe, last: Wanted): Wanted {
    if (input.kind === 'value') return undefined;
    return steps.reduceRight((wanted, step) => {
      if (step.kind !== 'call') return undefined;
      const counts = step.args.map((node) => numberOf(node) ?? Number.NaN);
      if (!counts.every((count) => Number.isInteger(count) && count >= 0)) return undefined;
      return this.lowering(step).wants?.(counts.map(String), wanted);
    }, last);
  }

  private checkStep({ notStep }: Prepared, name: string): void {
    const { out } = this;
    if (notStep) out.runIf(notStep.when, `${this.asStep(notStep.value, name)};`);
  }

  private asStep(code: string, name: string): string {
    return this.out.file.call('typed', code, "'function'", `'${name}'`, "'each step'");
  }

  private step(step: PlannedStep, chain: PlannedPipe): Prepared {
    if (step.kind === 'call') return this.call(step);
    if (step.kind === 'named') return this.named(step, chain);
    if (step.kind === 'value') return this.foreign(step, chain);
    if (step.kind === 'function') {
      return {
        apply: (input, wanted) =>
          this.within(this.surroundings.giving(step.operand, input)).operand(
            step.body,
            'range',
            wanted,
          ),
      };
    }
    const members = step.steps.map((member) => this.step(member, chain));
    for (const member of members) this.checkStep(member, 'compose');
    return sequence(members);
  }

  private call(call: PlannedCall): Prepared {
    const evaluated = this.arguments(call);
    if (call.ambiguous && call.form === 'direct') {
      return { apply: (input, wanted) => this.applyAmbiguous(call, evaluated, input, wanted) };
    }
    const args = this.check(call, evaluated);
    return {
      notStep: args.notStep,
      wants: (wanted) => this.lowering(call).wants?.(args.values, wanted),
      apply: (input, wanted) => this.apply(call, args, input, wanted),
    };
  }

  private named({ name, early, factory, step }: PlannedNamed, chain: PlannedPipe): Prepared {
    const { out, surroundings } = this;
    const { file } = out;
    // Reading the name throws if the `const` is not initialised yet.
    if (early === 'throws') out.line(file.effect(name));
    const held = early === 'undefined' ? out.evaluate('step', file.splice(name)) : undefined;
    const args = (factory?.args ?? []).map(
      (node) => (surroundings.evaluate({ kind: 'value', node }, 'value') as Plain).code,
    );
    if (held && factory) out.runIf(`${held} === undefined`, `${file.splice(name)}();`);
    const parameters = (factory?.parameters ?? []).map(({ name, initializer }, position) => {
      const given = args[position] ?? 'undefined';
      if (!initializer) return { name, held: given };
      const isAbsent = position >= args.length || `${given} === undefined`;
      return {
        name,
        held: out.constant('argument', choose(isAbsent, file.splice(initializer), given)),
      };
    });
    const prepared = this.within(surroundings.inDefinition(parameters)).step(step, chain);
    if (!held || factory) return prepared;
    return { ...prepared, notStep: { when: true, value: held } };
  }

  /** A step that is a function of the user's, or a spread of them. */
  private foreign(step: Value, { pipe }: PlannedPipe): Prepared {
    const { out } = this;
    const { node } = step;
    const held = ts.isSpreadElement(node)
      ? out.evaluate('steps', `[...${out.file.assigned(node.expression)}]`)
      : (this.surroundings.evaluate(step, 'function', 'step') as Plain).code;
    return {
      apply(input) {
        const { code } = input as Plain;
        if (ts.isSpreadElement(node)) {
          return {
            code: out.evaluate(
              'piped',
              `${out.file.splice(pipe as Expression)}(${code}, ...${held})`,
            ),
          };
        }
        return { code: out.evaluate('piped', `${held}(${code})`) };
      },
      notStep:
        step.known === 'function' || ts.isSpreadElement(node)
          ? undefined
          : { when: true, value: held },
    };
  }

  private arguments(call: PlannedCall): Evaluated[] {
    return call.arguments.map((argument, position) => {
      if (argument.kind === 'inline') return argument;
      return this.operand(argument, parameterAt(call.signature, position));
    });
  }

  private check(call: PlannedCall, evaluated: Evaluated[]): Arguments {
    return new Arguments(this.surroundings, call, evaluated).check((it) => this.inlined(it));
  }

  private use(args: Arguments, input?: Range, wanted?: Wanted): Use {
    const { name, callbacks, directions, values } = args;
    const ranges = input ? [input, ...args.ranges] : args.ranges;
    const onRuntime = (): string => args.onRuntime(input?.view());
    return { out: this.out, name, ranges, callbacks, directions, values, wanted, onRuntime };
  }

  private inlined({ inline, returns }: InlineArgument): Callback {
    const { out, surroundings } = this;
    const returned = (captured: Captured, taker: Taker): Range =>
      this.within(surroundings.inCallback(captured)).returned(returns as Returned, taker);
    return new InlinedCallback(out, inline, surroundings.captured, returns && returned);
  }

  private returned(plan: Returned, taker: Taker): Range {
    const { out } = this;
    if (plan.kind === 'after') {
      out.line(out.file.effect(plan.effect));
      return this.returned(plan.result, taker);
    }
    if (plan.kind !== 'choice') return asRange(out, this.operand(plan), taker);
    const test = out.evaluate('test', `!!${out.file.operand(plan.test)}`);
    const yes = out.block(`if (${test})`, () => this.returned(plan.yes, taker));
    const no = out.block('else', () => this.returned(plan.no, taker));
    return choice(out, test, yes, no);
  }

  private apply(call: PlannedCall, args: Arguments, input: Operand, wanted: Wanted): Operand {
    const { out } = this;
    const { finite, readsObjects } = call.signature;
    const mayBeObject = readsObjects && !isRange(input) && !input.isArray;
    const source = mayBeObject
      ? { ...input, code: out.evaluate('source', out.file.call('pairs', input.code)) }
      : input;
    const range = asRange(out, source, args);
    if (finite) requireFinite(out, range, args);
    return this.lowering(call).apply(this.use(args, range, wanted));
  }

  /** `min(x)` is a step if `x` is a function, which only the running program may know. */
  private applyAmbiguous(
    call: PlannedCall,
    evaluated: Evaluated[],
    input: Operand,
    wanted: Wanted,
  ): Operand {
    const { out } = this;
    const applyTo = (operand: Operand): Operand =>
      this.apply(call, this.check(call, evaluated), operand, wanted);
    const other = otherReading(call, input);
    if (!other) return applyTo(input);
    const step = (): string =>
      new Arguments(this.surroundings, call, evaluated).onRuntime(other.code);
    const range = isRange(input) ? { ...input, unless: undefined } : input;
    if (call.signature.role === 'adaptor') {
      const code = out.evaluate('notRange', choose(other.when, step(), 'null'));
      const standIn = isRange(range)
        ? range
        : { ...range, code: choose(other.when, '[]', range.code) };
      return { ...(applyTo(standIn) as Range), unless: { when: other.when, code } };
    }
    const result = out.variable('result');
    out.when(
      other.when,
      () => out.line(`${result} = ${step()};`),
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
