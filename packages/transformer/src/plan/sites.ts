import type { Expression, Node } from 'typescript';
import { type Reason, reasons, Unfusable } from '../reasons.js';
import type { Chain, NamedView, Step } from '../recognise/chain.js';
import { type Consumer, readerOf } from '../recognise/consumer.js';
import { markedBy } from '../recognise/markers.js';
import { lastCallOf, type Outcome, outcomeOf } from '../recognise/outcome.js';
import type { Recogniser } from '../recognise/recogniser.js';
import { isRangeParameter, parameterAt } from '../signature.js';
import { ts } from '../syntax/compiler.js';
import { suspensionsIn } from '../syntax/facts.js';
import { branchesOf, isFunctionLiteral, isWrapper, unwrap } from '../syntax/nodes.js';
import { awaitOf, mayDefer } from './deferral.js';
import { readsCharacters } from './hints.js';
import { Frames, type Housing } from './housing.js';
import { resultsOf } from './inline.js';
import { describeOperands } from './operands.js';
import { Placement } from './placement.js';
import type { Plan, PlannedView } from './plan.js';
import { Planner } from './planner.js';
import type { Refusals } from './refusals.js';
import { abandon, type Site } from './site.js';
import type { Optimize } from './strategy.js';
import { checkArguments, checkLoop, checkPattern, checkSurroundings } from './surroundings.js';
import { isWorthCopying, plannedView } from './views.js';

export interface Setting {
  optimize: Optimize;
  refusals: Refusals;
  /** With it, the chains are only reported. */
  refusal: Reason | undefined;
}

/** Whether the last step is, or ends in, a function of the user's. */
function endsInFunction(part: Chain | Step | undefined): boolean {
  if (part?.kind === 'pipe' || part?.kind === 'group') return endsInFunction(part.steps.at(-1));
  if (part?.kind === 'named') return part.factory !== undefined || endsInFunction(part.step);
  return part?.kind === 'function' || part?.kind === 'finish';
}

/** Whether `strict` wants the view that `reader` reads to be fused. */
function insists(reader: Consumer | undefined, isAsync: boolean): boolean {
  if (reader?.kind === 'yield') return isAsync;
  return !!reader && ['for-of', 'spread', 'from', 'fromAsync'].includes(reader.kind);
}

class SiteFinder {
  /** The calls and names that belong to a site that was found already. */
  private readonly claimed = new Set<Node>();
  private readonly views = new Map<NamedView, PlannedView>();
  private readonly isOptedOut: (node: Node) => boolean;
  private readonly isHot: (node: Node) => boolean;
  private readonly frames: Frames;

  constructor(
    private readonly recogniser: Recogniser,
    private readonly setting: Setting,
  ) {
    this.isOptedOut = markedBy(recogniser.index, '@rangefuse-ignore');
    this.isHot = markedBy(recogniser.index, '@rangefuse-hot');
    this.frames = new Frames(recogniser.index);
  }

  siteAt(node: Expression): Site | undefined {
    const { recogniser } = this;
    const { index, bindings } = recogniser;
    if (this.claimed.has(node) || index.shared.has(node) || !ts.getParseTreeNode(node)) return;
    const site: Site = { node, required: true };
    let chain: Chain | undefined;
    try {
      chain = recogniser.chainOf(node);
      if (!chain) return undefined;
      const outcome = outcomeOf(recogniser, chain);
      const { isAsync = false, actsAsSource } = lastCallOf(recogniser, chain)?.signature ?? {};
      const reader = outcome === 'result' ? undefined : readerOf(index, bindings, node, isAsync);
      site.view = outcome === 'view' ? recogniser.views.declaredAs(node) : undefined;
      if (chain.kind === 'view' || chain.kind === 'called') {
        if (!reader && !site.view) return undefined;
        if (chain.kind === 'view') site.views = [chain.view];
        else site.calls = [node];
      }
      site.required = outcome === 'result' ? !endsInFunction(chain) : insists(reader, isAsync);
      if (this.isOptedOut(node)) throw new Unfusable(reasons.ignored);
      if (actsAsSource && reader) {
        site.required = false;
        throw new Unfusable(reasons.onlySource);
      }
      this.fuse(site, this.consumerOf(site, outcome, reader), isAsync);
    } catch (error) {
      abandon(site, error);
      if (!chain && ts.isCallExpression(node) && !recogniser.exportOf(node.expression))
        site.calls = [node];
      if (this.isOptedOut(node)) site.required = false;
      if (chain) this.claim(chain);
    }
    return site;
  }

  private consumerOf(
    { node, view }: Site,
    outcome: Outcome,
    reader: Consumer | undefined,
  ): Consumer {
    if (view) return { kind: 'name', node: view.statement };
    if (outcome !== 'view') return { kind: 'value', node };
    if (reader) return reader;
    const { index } = this.recogniser;
    const holder = index.closest(index.parentOf(node), (it) => !isWrapper(it));
    const statement =
      holder && ts.isVariableDeclaration(holder)
        ? index.closest(holder, ts.isStatement)
        : undefined;
    throw new Unfusable(this.setting.refusals.reasonFor(statement));
  }

  /** Notes in `site` what the plan has looked through, even if it fails. */
  private plan(site: Site, planner: Planner): Plan {
    try {
      return planner.plan(site.node);
    } finally {
      const withInner = (it: PlannedView): PlannedView[] => [it, ...it.views.flatMap(withInner)];
      const views = planner.views.flatMap(withInner).map(({ view }) => view);
      site.views = [...(site.views ?? []), ...views];
      site.calls = planner.used.flatMap((it) => ('operands' in it ? [it.node] : []));
    }
  }

  private fuse(site: Site, consumer: Consumer, isAsync: boolean): void {
    const { recogniser, views } = this;
    const { index, bindings } = recogniser;
    const { view } = site;
    if (this.setting.refusal) throw new Unfusable(this.setting.refusal);
    const { node, kind } = consumer;
    const isStatement = kind === 'for-of' || kind === 'yield' || kind === 'name';
    const optimize = this.isHot(site.node) ? 'speed' : this.setting.optimize;
    const exported = index.exportsInReachOf(node);
    const mayLackArrow = exported.size > 0 && (isStatement || suspensionsIn(node).length > 0);
    const planner = new Planner(recogniser, {
      site: site.node,
      reserved: mayLackArrow ? exported : new Set(),
      views,
      mayCopy: view && ((fn) => isWorthCopying(recogniser, view, fn, optimize)),
    });
    const plan = this.plan(site, planner);
    if (planner.operators === 0) throw new Unfusable(planner.obstacles[0] ?? reasons.escapes);

    checkSurroundings(index, isStatement ? site.node : node);
    checkArguments(index, node);
    const placement = new Placement(index, bindings, node);
    if (kind === 'for-of') checkLoop(consumer.loop, site.node, placement);
    if (kind === 'pattern') checkPattern(index, bindings, consumer.pattern);

    const { operands } = planner;
    const evaluated = operands.flatMap((it) => (it.isInner ? [] : [it.value.node]));
    const first = isStatement ? undefined : placement.anchor(this.claimed);
    const waiter = isAsync && first && !index.isTopLevel(node) ? awaitOf(index, node) : undefined;
    const isDeferred = (isAsync && !isStatement && !waiter) || kind === 'promises';
    if (isAsync && isDeferred && !mayDefer(index, node, planner.inlined)) {
      throw new Unfusable(reasons.notDeferrable);
    }
    const housing: Housing =
      isStatement || waiter ? { anchor: first } : this.frames.house(node, plan, first, evaluated);
    const anchor = isStatement ? node : housing.anchor;
    // What an async arrow reads must be copied, since its caller goes on.
    const afterlife =
      anchor && !isDeferred ? this.frames.afterlife(anchor, waiter ?? node) : undefined;
    describeOperands(bindings, placement, operands, afterlife);
    if (view) views.set(view, plannedView(recogniser, view, plan, planner, optimize));

    const mapper = kind === 'from' ? consumer.mapper : undefined;
    const own = kind === 'for-of' ? consumer.loop.statement : mapper;
    const inner = operands.filter((it) => !isAsync && !view && it.isRange && it.isInner);
    site.fusion = {
      plan: (view && views.get(view)) ?? plan,
      consumer,
      mapper: mapper && planner.inlineOf(mapper),
      topLevel: index.isTopLevel(node) ? { reserved: exported } : undefined,
      borrowed: planner.borrowed,
      optimize,
      readsText: optimize === 'speed' && readsCharacters(planner.callbacks.concat(own ?? [])),
      afterlife: afterlife ?? 'ends',
      inlined: planner.inlined,
      reads: planner.reads,
      isDeferred,
      invariants: inner.map(({ value }) => value).filter((it) => placement.isInvariant(it.node)),
      ...housing,
    };
    site.reason = planner.obstacles.find(({ isExcused }) => !isExcused) ?? planner.obstacles[0];
    this.claimed.add(node);
    for (const call of planner.fused) this.claimed.add(call);
    for (const part of planner.left) this.claim(part);
  }

  /**
   * Marks a part that stays on the runtime, and the views that it is built from, as reported. A
   * chain inside it that ends in a terminal is a site of its own. So is one that may, unless a step
   * is sure to read it as a range.
   */
  private claim(outermost: Chain | Step): void {
    const parts = [outermost];
    const follow = (node: Expression, isRead: boolean): void => {
      try {
        const chain = this.recogniser.chainOf(node);
        const outcome = outcomeOf(this.recogniser, chain);
        if (chain && (isRead ? outcome !== 'result' : outcome === 'view')) parts.push(chain);
      } catch {
        // It is found again as a site, and reported there.
      }
    };
    for (const part of parts) {
      if (part.kind === 'function' || part.kind === 'finish') continue;
      this.claimed.add(unwrap(part.node));
      if (part.kind === 'pipe') follow(part.input, true);
      if (part.kind === 'pipe' || part.kind === 'group') parts.push(...part.steps);
      if (part.kind !== 'call') continue;
      part.args.forEach((argument, position) => {
        const fn = unwrap(argument);
        if (isRangeParameter(parameterAt(part.signature, position))) follow(argument, true);
        else if (part.signature.nests && isFunctionLiteral(fn)) {
          const isRead = part.signature.nests === 'always';
          for (const result of resultsOf(fn).flatMap(branchesOf)) follow(result, isRead);
        }
      });
    }
  }
}

/** The calls of a file, and the uses of its named views, outer before inner and in source order. */
function candidatesOf(recogniser: Recogniser): Expression[] {
  const { calls } = recogniser.index;
  const uses = new Set<Expression>();
  for (const call of calls) {
    const values: Expression[] = [call];
    try {
      for (const value of values) values.push(...(recogniser.views.declaredAs(value)?.uses ?? []));
    } catch {
      // It is found again as a site, and reported there.
    }
    for (const use of values.slice(1)) uses.add(use);
  }
  return uses.size === 0 ? calls : [...calls, ...uses].sort((a, b) => a.pos - b.pos);
}

/** The outermost chains of a file, in source order. */
export function findSites(recogniser: Recogniser, setting: Setting): Site[] {
  const finder = new SiteFinder(recogniser, setting);
  return candidatesOf(recogniser).flatMap((node) => finder.siteAt(node) ?? []);
}
