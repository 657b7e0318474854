import type { Expression, Node } from 'typescript';
import { LIMITS, type Reason, reasons, Unfusable } from '../reasons.js';
import type { Call, Chain, Pipe, Step } from '../recognise/chain.js';
import { nameOf, type Recogniser } from '../recognise/recogniser.js';
import { parameterAt } from '../signature.js';
import { ts } from '../syntax/compiler.js';
import { factsOf, mayMention } from '../syntax/facts.js';
import { isComma, isFunctionLiteral, unwrap, walk } from '../syntax/nodes.js';
import { inlineOf, resultsOf } from './inline.js';
import type { InlineArgument, Plan, PlannedCall, PlannedStep, Returned } from './plan.js';

/** What a chain gives: a view, the result of a terminal, or something that cannot be known. */
export type Outcome = 'view' | 'result' | 'unknown';

/** Variables of enclosing `flatMap` callbacks that are assigned to, and so cannot be copied. */
type Volatile = ReadonlySet<string>;

function outcomeOfSteps(steps: readonly Step[]): Outcome | undefined {
  for (const step of steps.toReversed()) {
    if (step.kind === 'opaque') return 'unknown';
    if (step.kind === 'call') return step.signature.role === 'terminal' ? 'result' : 'view';
    const outcome = outcomeOfSteps(step.steps);
    if (outcome) return outcome;
  }
  return undefined;
}

export function outcomeOf(recogniser: Recogniser, outermost: Chain): Outcome {
  let chain: Chain | undefined = outermost;
  while (chain?.kind === 'pipe') {
    const outcome = outcomeOfSteps(chain.steps);
    if (outcome) return outcome;
    chain = recogniser.chainOf(chain.input);
  }
  return chain?.kind === 'call' ? 'view' : 'unknown';
}

/** The expressions that can be the value of `expression`, through `?:` and commas. */
export function branchesOf(expression: Expression): Expression[] {
  const node = unwrap(expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(branchesOf);
  return ts.isBinaryExpression(node) && isComma(node) ? branchesOf(node.right) : [node];
}

/** Plans one chain, with the chains nested in it. */
export class Planner {
  /** The calls that the plan takes apart. */
  readonly fused: Node[] = [];
  /** The parts that are left to the runtime. */
  readonly left: (Chain | Step)[] = [];
  /** Why they are. */
  readonly obstacles: Reason[] = [];
  /** The callbacks that are copied here from the definition of a `const`. */
  readonly borrowed: Node[] = [];
  /** Every callback, without the wrappers around it. */
  readonly callbacks: Node[] = [];
  /** The expressions that inner chains read as ranges. */
  readonly innerSources: Expression[] = [];
  operators = 0;
  private nesting = 0;
  private constants = 0;
  private callbackDepth = 0;
  /** Steps are planned from the last to the first. The one after the current one, if it flattens. */
  private flattener: Call | undefined;

  constructor(private readonly recogniser: Recogniser) {}

  plan(node: Expression, volatile: Volatile = new Set()): Plan {
    const chain = this.recogniser.chainOf(node);
    if (!chain) {
      if (this.callbackDepth > 0) this.innerSources.push(node);
      return { kind: 'value', node };
    }
    if (chain.kind === 'opaque') {
      this.obstacles.push(chain.reason);
      return this.leave(chain, node);
    }
    this.take(chain.node);
    if (this.fused.length > 4 * LIMITS.operators) throw new Unfusable(reasons.tooLong);
    return chain.kind === 'call' ? this.planCall(chain, volatile) : this.planPipe(chain, volatile);
  }

  private take(node: Node): void {
    if (this.constants === 0) this.fused.push(node);
  }

  private leave(part: Chain | Step, node = part.node): Plan & PlannedStep {
    this.left.push(part);
    this.flattener = undefined;
    return { kind: 'value', node };
  }

  /** An opaque step needs a real view, so the adaptors before it stay on the runtime too. */
  private planPipe(chain: Pipe, volatile: Volatile): Plan {
    let needsView = false;
    const steps: PlannedStep[] = [];
    for (const step of chain.steps.toReversed()) {
      if (step.kind === 'opaque') {
        this.obstacles.unshift(step.reason);
        needsView = true;
      } else if (outcomeOfSteps([step]) === 'result') needsView = false;
      steps.unshift(needsView ? this.leave(step) : this.planStep(step, volatile));
    }
    const inner = needsView ? this.recogniser.chainOf(chain.input) : undefined;
    const stays = inner && outcomeOf(this.recogniser, inner) !== 'result';
    const input = stays ? this.leave(inner, chain.input) : this.plan(chain.input, volatile);
    return { ...chain, input, steps };
  }

  private planStep(step: Step, volatile: Volatile): PlannedStep {
    if (step.kind === 'opaque') return this.leave(step);
    this.take(step.node);
    if (step.kind === 'call') return this.planCall(step, volatile);
    const constant = step.compose ? 0 : 1;
    this.constants += constant;
    const steps = step.steps.toReversed().map((member) => this.planStep(member, volatile));
    this.constants -= constant;
    return { ...step, steps: steps.toReversed() };
  }

  private planCall(call: Call, volatile: Volatile): PlannedCall {
    if (++this.operators > LIMITS.operators) throw new Unfusable(reasons.tooLong);
    const { nests, flattens = false } = call.signature;
    const reader = nests === 'always' ? call : nests && this.flattener;
    const planned = call.args.map((node, position) => {
      const parameter = parameterAt(call.signature, position);
      if (parameter === 'range') return this.nested(() => this.plan(node, volatile));
      if (this.constants > 0) this.borrowed.push(node);
      if (parameter === 'callback') return this.planCallback(node, call, reader, volatile);
      return { kind: 'value', node } as const;
    });
    this.flattener = flattens ? call : undefined;
    return { ...call, arguments: planned };
  }

  /** `reader` is the step that reads the result of the callback as a range. */
  private planCallback(
    node: Expression,
    call: Call,
    reader: Call | undefined,
    volatile: Volatile,
  ): Plan | InlineArgument {
    const fn = unwrap(node);
    this.callbacks.push(fn);
    if (!isFunctionLiteral(fn)) return { kind: 'value', node };
    let inline = inlineOf(fn);
    // The other reading of an ambiguous call needs the function too, which would make a copy.
    const needed =
      call.ambiguous && call.form === 'direct' && (inline?.facts.unique || this.holdsChain(fn));
    if (needed || [...volatile].some((name) => inline && mayMention(inline.facts, name)))
      inline = undefined;
    const views = (reader ? resultsOf(fn).flatMap(branchesOf) : []).flatMap((result) => {
      const chain = this.recogniser.chainOf(result);
      return chain && outcomeOf(this.recogniser, chain) !== 'result' ? [chain] : [];
    });
    // The block of the callback calls the reader to refuse a result that is no range.
    const callee = reader && factsOf(reader.callee).mentions;
    const hidesReader = inline?.locals.some(({ text }) => callee?.has(text));
    if (views.length > 0 && inline?.result && inline.returns.length === 0 && !hidesReader) {
      const { result, locals, facts } = inline;
      const assigned = locals.map(({ text }) => text).filter((name) => facts.assigns.has(name));
      const inner = new Set([...volatile, ...assigned]);
      this.callbackDepth++;
      const returns = this.planReturned(result, inner);
      this.callbackDepth--;
      return { kind: 'inline', inline, returns };
    }
    if (views.length > 0) this.obstacles.push(reasons.innerView(nameOf(call.callee)));
    this.left.push(...views);
    return inline ? { kind: 'inline', inline } : { kind: 'value', node };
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
