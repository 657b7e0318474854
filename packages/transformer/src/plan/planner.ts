import type { Expression, Node } from 'typescript';
import { LIMITS, type Reason, reasons, Unfusable } from '../reasons.js';
import type {
  Call,
  Called,
  Chain,
  Defined,
  NamedView,
  Pipe,
  Step,
  ViewUse,
} from '../recognise/chain.js';
import { nameOf } from '../recognise/names.js';
import { holdsSource, lastCallOf, outcomeOf, outcomeOfSteps } from '../recognise/outcome.js';
import { whyUnprovable } from '../recognise/provable.js';
import type { Recogniser } from '../recognise/recogniser.js';
import { isCallbackParameter, isRangeParameter, parameterAt } from '../signature.js';
import { ts } from '../syntax/compiler.js';
import { mayMention } from '../syntax/facts.js';
import {
  branchesOf,
  type FunctionLiteral,
  isComma,
  isFunctionLiteral,
  unwrap,
  walk,
} from '../syntax/nodes.js';
import { type Inline, inlineOf, resultsOf } from './inline.js';
import type {
  InlineArgument,
  Plan,
  PlannedCall,
  PlannedStep,
  PlannedView,
  Returned,
  Value,
} from './plan.js';
import { checkMove } from './views.js';

/** Variables of enclosing `flatMap` callbacks that are assigned to, and so cannot be copied. */
type Volatile = ReadonlySet<string>;

/** An expression that the plan evaluates, and where. */
export interface Operand {
  value: Value;
  isRange: boolean;
  /** It is evaluated for each element, in an inner chain. */
  isInner: boolean;
  /** It stands in a definition elsewhere in the file. */
  isBorrowed: boolean;
}

export interface Setting {
  /** The outermost chain. */
  site: Expression;
  /** Names that the loop must not declare. */
  reserved: ReadonlySet<string>;
  /** The named views that are planned already. */
  views: ReadonlyMap<NamedView, PlannedView>;
  /** Only for a named view: whether its readers may copy this callback. */
  mayCopy?: ((fn: FunctionLiteral) => boolean) | undefined;
}

/** Plans one chain, with the chains nested in it. */
export class Planner {
  /** The calls that the plan takes apart. */
  readonly fused: Node[] = [];
  /** The parts that are left to the runtime. */
  readonly left: (Chain | Step)[] = [];
  /** Why they are. */
  readonly obstacles: Reason[] = [];
  /** The code that is copied here from the definitions of steps. */
  readonly borrowed: Node[] = [];
  /** Every callback, without the wrappers around it. */
  readonly callbacks: Node[] = [];
  /** The functions whose bodies may be copied into the loop. */
  readonly inlined: Node[] = [];
  readonly operands: Operand[] = [];
  /** The definitions that it holds parts of. */
  readonly used: Defined[] = [];
  /** The named views that it reads, and the uses of their names that thereby go away. */
  readonly views: PlannedView[] = [];
  readonly reads: Node[] = [];
  operators = 0;
  private nesting = 0;
  private definitions = 0;
  private callbackDepth = 0;
  /** Steps are planned from the last to the first. The one after the current one, if it flattens. */
  private flattener: Call | undefined;

  constructor(
    private readonly recogniser: Recogniser,
    private readonly setting: Setting,
  ) {}

  plan(node: Expression, volatile: Volatile = new Set()): Plan {
    const chain = this.recogniser.chainOf(node);
    if (!chain) return this.value(node, true);
    if (chain.kind === 'opaque') {
      this.obstacles.push(chain.reason);
      return this.leave(chain, node);
    }
    if (lastCallOf(this.recogniser, chain)?.signature.actsAsSource) return this.leave(chain, node);
    this.take(chain.node);
    if (this.fused.length > 4 * LIMITS.operators) throw new Unfusable(reasons.tooLong);
    if (chain.kind === 'view') return this.planView(chain);
    if (chain.kind === 'called') return this.planCalled(chain, volatile);
    return chain.kind === 'call' ? this.planCall(chain, volatile) : this.planPipe(chain, volatile);
  }

  /** Takes `fn` apart, if its body can stand in this loop. */
  inlineOf(fn: FunctionLiteral): Inline | undefined {
    const { reserved, mayCopy } = this.setting;
    const inline = mayCopy?.(fn) === false ? undefined : inlineOf(fn);
    if (inline) this.inlined.push(fn);
    if (!inline || reserved.size === 0) return inline;
    const names = [...inline.facts.mentions, ...inline.locals.map(({ text }) => text)];
    return names.some((it) => reserved.has(it)) || this.holdsChain(fn) ? undefined : inline;
  }

  private take(node: Node): void {
    if (this.definitions === 0) this.fused.push(node);
  }

  private value(node: Expression, isRange = false): Value {
    const value: Value = { kind: 'value', node };
    const isBorrowed = this.definitions > 0;
    this.operands.push({ value, isRange, isInner: this.callbackDepth > 0, isBorrowed });
    if (isBorrowed) this.borrowed.push(node);
    return value;
  }

  private leave(part: Chain | Step, node = part.node as Expression): Value {
    if (this.definitions === 0) this.left.push(part);
    this.flattener = undefined;
    return this.value(node);
  }

  private planView({ node, view }: ViewUse): Plan {
    const planned = this.setting.views.get(view);
    if (!planned) throw new Unfusable(reasons.escapes);
    this.views.push(planned);
    this.operators += planned.operators;
    if (this.operators > LIMITS.operators) throw new Unfusable(reasons.tooLong);
    checkMove(this.recogniser, planned, node);
    if (this.definitions === 0) this.reads.push(node);
    this.borrowed.push(...planned.borrowed);
    this.inlined.push(...planned.inlined);
    this.flattener = undefined;
    return planned;
  }

  private planCalled(called: Called, volatile: Volatile): Plan {
    this.used.push(called);
    // The recogniser has proved it where it stands, which may be a callback in another definition.
    const why = this.definitions > 0 && whyUnprovable(this.recogniser, called, this.setting.site);
    if (why) throw new Unfusable(reasons.unprovable(nameOf(called.name), why));
    const known = this.obstacles.length;
    this.definitions++;
    const body = this.plan(called.body, volatile);
    this.definitions--;
    if (this.obstacles.length > known) throw new Unfusable(this.obstacles[known]);
    const args = called.factory.args.map((node, position) =>
      called.operands[position] ? this.nested(() => this.plan(node, volatile)) : this.value(node),
    );
    return { ...called, arguments: args, body };
  }

  /** An opaque step needs a real view, so the adaptors before it stay on the runtime too. */
  private planPipe(chain: Pipe, volatile: Volatile): Plan {
    const { recogniser } = this;
    let needsView = false;
    const steps: PlannedStep[] = [];
    for (const step of chain.steps.toReversed()) {
      if (step.kind === 'opaque') {
        this.obstacles.unshift(step.reason);
        needsView = true;
      } else if (holdsSource(recogniser, step)) {
        const isLast = lastCallOf(recogniser, step)?.signature.actsAsSource;
        if (!isLast && !needsView)
          this.obstacles.unshift(reasons.opaque(nameOf(step.node as Expression)));
        needsView = true;
      } else if (outcomeOfSteps(recogniser, [step]) === 'result') needsView = false;
      steps.unshift(needsView ? this.leave(step) : this.planStep(step, volatile));
    }
    const inner = needsView ? recogniser.chainOf(chain.input) : undefined;
    const stays = inner && outcomeOf(recogniser, inner) !== 'result';
    const input = stays ? this.leave(inner, chain.input) : this.plan(chain.input, volatile);
    return { ...chain, input, steps };
  }

  private planStep(step: Step, volatile: Volatile): PlannedStep {
    if (step.kind === 'opaque') return this.leave(step);
    if (step.kind === 'finish') return this.value(step.node);
    this.take(step.node);
    if (step.kind === 'call') return this.planCall(step, volatile);
    if (step.kind === 'function') return { ...step, body: this.plan(step.body, volatile) };
    if (step.kind === 'group') {
      const steps = step.steps.toReversed().map((member) => this.planStep(member, volatile));
      return { ...step, steps: steps.toReversed() };
    }
    this.used.push(step);
    const args = step.factory?.args.map((argument) => this.value(argument)) ?? [];
    this.definitions++;
    const planned = this.planStep(step.step, volatile);
    this.definitions--;
    return { ...step, arguments: args, step: planned };
  }

  private planCall(call: Call, volatile: Volatile): PlannedCall {
    if (++this.operators > LIMITS.operators) throw new Unfusable(reasons.tooLong);
    const { nests, flattens = false } = call.signature;
    const isRead = nests === 'always' || (nests !== undefined && this.flattener !== undefined);
    const planned = call.args.map((node, position) => {
      const parameter = parameterAt(call.signature, position);
      if (isRangeParameter(parameter)) return this.nested(() => this.plan(node, volatile));
      if (!isCallbackParameter(parameter)) return this.value(node);
      const { key, descending } =
        parameter === 'key'
          ? this.recogniser.keyOf(node)
          : { key: unwrap(node), descending: false };
      const inlined = this.planCallback(key, call, isRead, volatile);
      if (!inlined) return this.value(node);
      if (this.definitions > 0) this.borrowed.push(node);
      return { kind: 'inline', descending, ...inlined } as const;
    });
    this.flattener = flattens ? call : undefined;
    return { arguments: planned, ...call };
  }

  /** `isRead` says that a step reads the result of the callback as a range. */
  private planCallback(
    fn: Expression,
    call: Call,
    isRead: boolean,
    volatile: Volatile,
  ): Pick<InlineArgument, 'inline' | 'returns'> | undefined {
    this.callbacks.push(fn);
    if (!isFunctionLiteral(fn)) return undefined;
    let inline = this.inlineOf(fn);
    // The other reading of an ambiguous call needs the function too, which would make a copy.
    const needed = call.ambiguous && (inline?.facts.unique || this.holdsChain(fn));
    if (needed || [...volatile].some((name) => inline && mayMention(inline.facts, name)))
      inline = undefined;
    const views = (isRead ? resultsOf(fn).flatMap(branchesOf) : []).flatMap((result) => {
      const chain = this.recogniser.chainOf(result);
      return chain && outcomeOf(this.recogniser, chain) !== 'result' ? [chain] : [];
    });
    if (views.length > 0 && inline?.result && inline.returns.length === 0) {
      const { result, locals, facts } = inline;
      const names = locals.map(({ text }) => text);
      const assigned = names.filter((name) => facts.assigns.has(name));
      // A step among the variables may use one that is assigned to.
      const steps =
        assigned.length > 0 ? locals.filter((it) => this.recogniser.mayMakeStep(it)) : [];
      const inner = new Set([...volatile, ...assigned, ...steps.map(({ text }) => text)]);
      this.callbackDepth++;
      const returns = this.planReturned(result, inner);
      this.callbackDepth--;
      return { inline, returns };
    }
    if (views.length > 0) this.obstacles.push(reasons.innerView(nameOf(call.callee)));
    if (this.definitions === 0) this.left.push(...views);
    return inline && { inline };
  }

  private holdsChain(root: Node): boolean {
    let found = false;
    walk(root, (node) => {
      found ||= ts.isCallExpression(node) && this.recogniser.chainOf(node) !== undefined;
    });
    return found;
  }

  private planReturned(expression: Expression, volatile: Volatile): Returned {
    const node = unwrap(expression);
    return this.nested((): Returned => {
      if (ts.isConditionalExpression(node)) {
        const yes = this.planReturned(node.whenTrue, volatile);
        const no = this.planReturned(node.whenFalse, volatile);
        return { kind: 'choice', test: node.condition, yes, no };
      }
      if (!ts.isBinaryExpression(node) || !isComma(node)) return this.plan(expression, volatile);
      return { kind: 'after', effect: node.left, result: this.planReturned(node.right, volatile) };
    });
  }

  private nested<T>(plan: () => T): T {
    if (++this.nesting > LIMITS.nesting) throw new Unfusable(reasons.tooNested);
    this.flattener = undefined;
    const planned = plan();
    this.nesting--;
    return planned;
  }
}
