import type { CallExpression, Expression, Node } from 'typescript';
import { LIMITS, type Reason, reasons, Unfusable } from '../reasons.js';
import type { Chain, Step } from '../recognise/chain.js';
import { type Consumer, readerOf } from '../recognise/consumer.js';
import { optOuts } from '../recognise/opt-out.js';
import type { Recogniser } from '../recognise/recogniser.js';
import { parameterAt } from '../signature.js';
import { ts } from '../syntax/compiler.js';
import { factsOf, suspensionsIn } from '../syntax/facts.js';
import { isFunctionLiteral, unwrap } from '../syntax/nodes.js';
import { type Hints, hintsOf } from './hints.js';
import { resultsOf } from './inline.js';
import { Placement } from './placement.js';
import type { Plan } from './plan.js';
import { branchesOf, type Outcome, outcomeOf, Planner } from './planner.js';

/** How a site is rewritten. */
export interface Fusion {
  plan: Plan;
  consumer: Consumer;
  /** The statement or arrow body that the loop goes in front of. Without it, it goes in an arrow. */
  anchor?: Node;
  /** An operand that suspends, and is therefore passed to that arrow. */
  passed?: Expression;
  /** Code from elsewhere in the file that the loop holds a copy of. */
  borrowed: Node[];
  hints: Hints;
  /** The sources of inner chains that are the same for every outer element. */
  invariants: Expression[];
}

/** An outermost chain. */
export interface Site {
  node: CallExpression;
  fusion?: Fusion;
  /** Why it is not wholly fused. */
  reason?: Reason;
  /** It is consumed, and not opted out, so `strict` wants it wholly fused. */
  required: boolean;
  /** The reason is a fault of the transformer. */
  faulty?: boolean;
}

/** Leaves `site` to the runtime, because `error` was thrown while it was being fused. */
export function abandon(site: Site, error: unknown): void {
  site.fusion = undefined;
  site.faulty = !(error instanceof Unfusable);
  site.reason = error instanceof Unfusable ? error.reason : reasons.fault(error);
}

function firstOperand(plan: Plan): Expression | undefined {
  if (plan.kind === 'value') return plan.node;
  if (plan.kind === 'pipe') return plan.stepsFirst ? undefined : firstOperand(plan.input);
  const [first] = plan.arguments;
  return first && first.kind !== 'inline' ? firstOperand(first) : undefined;
}

class SiteFinder {
  /** The calls that belong to a site that was found already. */
  private readonly claimed = new Set<Node>();
  private readonly isOptedOut: (node: Node) => boolean;

  constructor(
    private readonly recogniser: Recogniser,
    private readonly refusal: Reason | undefined,
  ) {
    this.isOptedOut = optOuts(recogniser.index);
  }

  siteAt(node: CallExpression): Site | undefined {
    const { recogniser } = this;
    const { index, bindings } = recogniser;
    if (this.claimed.has(node) || index.shared.has(node) || !ts.getParseTreeNode(node)) return;
    const site: Site = { node, required: true };
    let chain: Chain | undefined;
    try {
      chain = recogniser.chainOf(node);
      if (!chain) return undefined;
      const outcome = outcomeOf(recogniser, chain);
      const reader = outcome === 'result' ? undefined : readerOf(index, bindings, node);
      site.required = outcome === 'result' || reader !== undefined;
      if (this.isOptedOut(node)) {
        site.required = false;
        throw new Unfusable(reasons.ignored);
      }
      this.fuse(site, outcome, reader);
    } catch (error) {
      abandon(site, error);
      if (this.isOptedOut(node)) site.required = false;
      if (chain) this.claim(chain);
    }
    return site;
  }

  private fuse(site: Site, outcome: Outcome, reader: Consumer | undefined): void {
    const { index, bindings } = this.recogniser;
    if (outcome === 'view' && !reader) throw new Unfusable(reasons.escapes);
    if (this.refusal) throw new Unfusable(this.refusal);
    const consumer =
      outcome === 'view' && reader ? reader : ({ kind: 'value', node: site.node } as const);
    const planner = new Planner(this.recogniser);
    const plan = planner.plan(site.node);
    if (planner.operators === 0) throw new Unfusable(planner.obstacles[0] ?? reasons.escapes);
    this.checkSurroundings(consumer.kind === 'for-of' ? site.node : consumer.node);

    const own =
      consumer.kind === 'for-of'
        ? consumer.loop.statement
        : consumer.kind === 'from' && consumer.mapper;
    const hints = hintsOf([...planner.callbacks, ...(own ? [own] : [])], new Set(planner.fused));
    const placement = new Placement(index, bindings, consumer.node);
    const invariants = planner.innerSources.filter((node) => placement.isInvariant(node));
    const fusion: Fusion = { plan, consumer, borrowed: planner.borrowed, hints, invariants };
    if (consumer.kind === 'for-of') {
      const { loop } = consumer;
      if (loop.awaitModifier) throw new Unfusable(reasons.forAwait);
      const declares = ts.isVariableDeclarationList(loop.initializer);
      if (declares && loop.initializer.flags & ts.NodeFlags.Using)
        throw new Unfusable(reasons.using);
      if (declares && placement.usesLoopVariable(loop, site.node)) {
        throw new Unfusable(reasons.loopVariable);
      }
    } else {
      fusion.anchor = placement.anchor(this.claimed);
      if (!fusion.anchor) fusion.passed = this.passedOperand(consumer.node, plan);
    }
    site.fusion = fusion;
    site.reason = planner.obstacles[0];
    this.claimed.add(consumer.node);
    for (const node of planner.fused) this.claimed.add(node);
    for (const part of planner.left) this.claim(part);
  }

  private checkSurroundings(node: Node): void {
    const { index } = this.recogniser;
    let depth = 0;
    for (let outer: Node | undefined = node; outer; outer = index.parentOf(outer)) {
      if (ts.isWithStatement(outer)) throw new Unfusable(reasons.insideWith);
      if (++depth > LIMITS.syntaxDepth) throw new Unfusable(reasons.tooDeep);
    }
    const applied = index.closest(node, (outer) => !ts.isLeftHandSideExpression(outer));
    if (applied && ts.isDecorator(applied)) throw new Unfusable(reasons.decorator);
    if (index.callsEval && factsOf(node).callsEval) throw new Unfusable(reasons.callsEval);
  }

  /** An arrow cannot suspend its caller, but its argument can. */
  private passedOperand(node: Expression, plan: Plan): Expression | undefined {
    const suspensions = suspensionsIn(node);
    if (suspensions.length === 0) return undefined;
    const first = firstOperand(plan);
    if (first && suspensions.every((it) => this.recogniser.index.contains(first, it))) return first;
    throw new Unfusable(reasons.suspends);
  }

  /**
   * Marks a part that stays on the runtime, and the views that it is built from, as reported. A
   * chain inside it that ends in a terminal is a site of its own.
   */
  private claim(outermost: Chain | Step): void {
    const parts = [outermost];
    const follow = (node: Expression): void => {
      try {
        const chain = this.recogniser.chainOf(node);
        if (chain && outcomeOf(this.recogniser, chain) !== 'result') parts.push(chain);
      } catch {
        // It is found again as a site, and reported there.
      }
    };
    for (const part of parts) {
      this.claimed.add(unwrap(part.node));
      if (part.kind === 'pipe') follow(part.input);
      if (part.kind === 'pipe' || (part.kind === 'group' && part.compose))
        parts.push(...part.steps);
      if (part.kind !== 'call') continue;
      part.args.forEach((argument, position) => {
        const fn = unwrap(argument);
        if (parameterAt(part.signature, position) === 'range') follow(argument);
        else if (part.signature.nests && isFunctionLiteral(fn)) {
          resultsOf(fn).flatMap(branchesOf).forEach(follow);
        }
      });
    }
  }
}

/** The outermost chains of a file, in source order. With a `refusal`, none is fused. */
export function findSites(recogniser: Recogniser, refusal?: Reason): Site[] {
  const finder = new SiteFinder(recogniser, refusal);
  return recogniser.index.calls.flatMap((call) => finder.siteAt(call) ?? []);
}
