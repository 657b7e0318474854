import type { CallExpression, Expression, ForOfStatement, Node } from 'typescript';
import { LIMITS, type Reason, reasons, Unfusable } from '../reasons.js';
import type { Chain, Step } from '../recognise/chain.js';
import { type Consumer, readerOf } from '../recognise/consumer.js';
import { markedBy } from '../recognise/markers.js';
import { type Outcome, outcomeOf } from '../recognise/outcome.js';
import type { Recogniser } from '../recognise/recogniser.js';
import { isRangeParameter, parameterAt } from '../signature.js';
import { ts } from '../syntax/compiler.js';
import { factsOf, suspensionsIn } from '../syntax/facts.js';
import { branchesOf, isFunctionLiteral, unwrap } from '../syntax/nodes.js';
import { readsCharacters } from './hints.js';
import { type Afterlife, Frames, type Housing } from './housing.js';
import { type Inline, resultsOf } from './inline.js';
import { describeOperands } from './operands.js';
import { Placement } from './placement.js';
import type { Plan, Value } from './plan.js';
import { Planner } from './planner.js';
import type { Optimize } from './strategy.js';

/** How a site is rewritten. */
export interface Fusion extends Housing {
  plan: Plan;
  consumer: Consumer;
  /** The function of `Array.from`, if it is inlined. */
  mapper?: Inline | undefined;
  /** The loop stands outside any function, where it must not declare these names. */
  topLevel?: { reserved: ReadonlySet<string> } | undefined;
  /** Code from elsewhere in the file that the loop holds a copy of. */
  borrowed: Node[];
  optimize: Optimize;
  /** Its elements look like characters. */
  readsText: boolean;
  afterlife: Afterlife;
  /** The functions whose bodies the loop may hold a copy of. */
  inlined: Node[];
  /** The sources of inner chains that are the same for every outer element. */
  invariants: Value[];
}

/** An outermost chain. */
export interface Site {
  node: CallExpression;
  fusion?: Fusion;
  /** Why it is not wholly fused. */
  reason?: Reason;
  /** A terminal, `for…of`, a spread or `Array.from` consumes it, so `strict` wants it wholly fused. */
  required: boolean;
  /** The reason is a fault of the transformer. */
  faulty?: boolean;
  /** The functions of the runtime that its fused code still calls. */
  keeps?: readonly string[];
}

/** Leaves `site` to the runtime, because `error` was thrown while it was being fused. */
export function abandon(site: Site, error: unknown): void {
  site.fusion = undefined;
  site.faulty = !(error instanceof Unfusable);
  site.reason = error instanceof Unfusable ? error.reason : reasons.fault(error);
}

/** Whether the last step is, or ends in, a function of the user's. */
function endsInFunction(part: Chain | Step | undefined): boolean {
  if (part?.kind === 'pipe' || part?.kind === 'group') return endsInFunction(part.steps.at(-1));
  if (part?.kind === 'named') return part.factory !== undefined || endsInFunction(part.step);
  return part?.kind === 'function' || part?.kind === 'finish';
}

class SiteFinder {
  /** The calls that belong to a site that was found already. */
  private readonly claimed = new Set<Node>();
  private readonly isOptedOut: (node: Node) => boolean;
  private readonly isHot: (node: Node) => boolean;
  private readonly frames: Frames;

  constructor(
    private readonly recogniser: Recogniser,
    private readonly optimize: Optimize,
    private readonly refusal: Reason | undefined,
  ) {
    this.isOptedOut = markedBy(recogniser.index, '@rangefuse-ignore');
    this.isHot = markedBy(recogniser.index, '@rangefuse-hot');
    this.frames = new Frames(recogniser.index);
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
      site.required =
        outcome === 'result' ? !endsInFunction(chain) : !!reader && reader.kind !== 'container';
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
    const { node } = consumer;
    const isLoop = consumer.kind === 'for-of';
    const exported = index.exportsInReachOf(node);
    const mayLackArrow = exported.size > 0 && (isLoop || suspensionsIn(node).length > 0);
    const planner = new Planner(this.recogniser, mayLackArrow ? exported : new Set());
    const plan = planner.plan(site.node);
    if (planner.operators === 0) throw new Unfusable(planner.obstacles[0] ?? reasons.escapes);
    this.checkSurroundings(isLoop ? site.node : node);

    const placement = new Placement(index, bindings, node);
    const { operands } = planner;
    const evaluated = operands.flatMap((it) => (it.isInner ? [] : [it.value.node]));
    if (isLoop) this.checkLoop(consumer.loop, site.node, placement);
    const housing: Housing = isLoop
      ? {}
      : this.frames.house(node, plan, placement.anchor(this.claimed), evaluated);
    const anchor = isLoop ? node : housing.anchor;
    const afterlife = anchor && this.frames.afterlife(anchor, node);
    describeOperands(bindings, placement, operands, afterlife);

    const mapper = consumer.kind === 'from' ? consumer.mapper : undefined;
    const own = isLoop ? consumer.loop.statement : mapper;
    const optimize = this.isHot(site.node) ? 'speed' : this.optimize;
    site.fusion = {
      ...housing,
      plan,
      consumer,
      mapper: mapper && planner.inlineOf(mapper),
      topLevel: index.isTopLevel(node) ? { reserved: exported } : undefined,
      borrowed: planner.borrowed,
      optimize,
      readsText: optimize === 'speed' && readsCharacters(planner.callbacks.concat(own ?? [])),
      afterlife: afterlife ?? 'ends',
      inlined: planner.inlined,
      invariants: operands
        .filter((it) => it.isRange && it.isInner && placement.isInvariant(it.value.node))
        .map(({ value }) => value),
    };
    site.reason = planner.obstacles[0];
    this.claimed.add(node);
    for (const call of planner.fused) this.claimed.add(call);
    for (const part of planner.left) this.claim(part);
  }

  private checkLoop(loop: ForOfStatement, chain: Node, placement: Placement): void {
    if (loop.awaitModifier) throw new Unfusable(reasons.forAwait);
    if (!ts.isVariableDeclarationList(loop.initializer)) return;
    if (loop.initializer.flags & ts.NodeFlags.Using) throw new Unfusable(reasons.using);
    if (placement.usesLoopVariable(loop, chain)) throw new Unfusable(reasons.loopVariable);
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
      if (part.kind === 'function' || part.kind === 'finish') continue;
      this.claimed.add(unwrap(part.node));
      if (part.kind === 'pipe') follow(part.input);
      if (part.kind === 'pipe' || part.kind === 'group') parts.push(...part.steps);
      if (part.kind !== 'call') continue;
      part.args.forEach((argument, position) => {
        const fn = unwrap(argument);
        if (isRangeParameter(parameterAt(part.signature, position))) follow(argument);
        else if (part.signature.nests && isFunctionLiteral(fn)) {
          resultsOf(fn).flatMap(branchesOf).forEach(follow);
        }
      });
    }
  }
}

/** The outermost chains of a file, in source order. With a `refusal`, none is fused. */
export function findSites(recogniser: Recogniser, optimize: Optimize, refusal?: Reason): Site[] {
  const finder = new SiteFinder(recogniser, optimize, refusal);
  return recogniser.index.calls.flatMap((call) => finder.siteAt(call) ?? []);
}
