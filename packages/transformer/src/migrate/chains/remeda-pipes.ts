import ts from '../../hosts/shared/own-compiler.cjs';
import { calleesOf } from '../facts/callees.js';
import type { Context, Imported } from '../facts/context.js';
import { effectOfCalling } from '../facts/effects.js';
import { mayHaveHoles } from '../facts/holes.js';
import { signaturesOf } from '../facts/types.js';
import { Refusal } from '../reasons.js';
import type { Chain, Rewrite, Step } from './chain.js';
import { changesSource, lazinessShows } from './laziness.js';
import { originOfInput, remedaName } from './remeda-input.js';
import { type RemedaOrder, remedaOrderAt } from './remeda-order.js';
import { FALSE_FRIENDS, remedaRule } from './remeda-twins.js';
import { stepOf } from './twins.js';

const STOPS_EARLY = /^(take|takeWhile|find|first|zip|zipWith|intersection)$/;
const GIVES_ONE = /^(find|first)$/;

/** The types that remeda gives these can say more than those of the twins. */
const ON_RECORDS =
  /^(groupBy|countBy|indexBy|pullObject|mapToObj|fromEntries|mapValues|keys|entries)$/;

interface PipeStep extends Step {
  /** Absent unless it is written as a call of one of remeda's functions. */
  imported?: Imported;
  /** A step that is made elsewhere may be one of remeda's lazy ones. */
  isLazy: boolean;
  /** Why a step that has a twin elsewhere has none here. */
  refusal?: Refusal;
}

/** The type of the value that reaches the argument `at` of a pipe. */
function inputOf(context: Context, pipe: ts.CallExpression, at: number): ts.Type {
  const { checker } = context;
  if (at === 1) return context.typeOf(pipe.arguments[0]);
  const step = checker.getResolvedSignature(pipe)?.getTypeParameterAtPosition(at);
  const [signature] = step ? signaturesOf(context, step) : [];
  return signature?.getTypeParameterAtPosition(0) ?? checker.getAnyType();
}

function stepAt(
  context: Context,
  order: RemedaOrder,
  pipe: ts.CallExpression,
  at: number,
): PipeStep {
  const node = pipe.arguments[at];
  const imported = remedaName(context, node);
  const kept = { node, imported, effect: effectOfCalling(context, [node]) };
  if (!imported || !ts.isCallExpression(node)) {
    const isLazy = calleesOf(context, node).some(
      (callee) =>
        callee.kind === 'unknown' ||
        (callee.kind === 'library' && order.isLazy(callee.name, callee.args.length)),
    );
    return { ...kept, isLazy, reading: 'any' };
  }
  const isLazy = order.isLazy(imported.name, node.arguments.length);
  const use = { context, call: node, args: node.arguments, input: inputOf(context, pipe, at) };
  const twin = remedaRule(imported.name)?.(use);
  if (typeof twin === 'object') return { ...stepOf(use, twin), imported, isLazy };
  const refusal = twin && new Refusal(twin, node);
  return { ...kept, isLazy, refusal, reading: STOPS_EARLY.test(imported.name) ? 'any' : 'all' };
}

/** Divides the steps into the groups that remeda runs one element at a time. */
function groupsOf(steps: PipeStep[], order: RemedaOrder): PipeStep[][] {
  const groups: PipeStep[][] = [];
  for (const [at, step] of steps.entries()) {
    const previous = steps[at - 1];
    const joins = step.isLazy && previous?.isLazy && !GIVES_ONE.test(previous.imported?.name ?? '');
    if (joins) groups[groups.length - 1].push(step);
    else groups.push([step]);
  }
  const mayStop = ({ imported }: PipeStep): boolean => !imported || STOPS_EARLY.test(imported.name);
  return groups.flatMap((group) =>
    order.alwaysInterleaves || group.some(mayStop) ? [group] : group.map((step) => [step]),
  );
}

/** Twins take turns as remeda's steps do, unless one jumps. A kept step runs on its own. */
function groupDiffers(context: Context, source: ts.Expression, group: Step[]): Refusal | undefined {
  const isWhole = group.every(({ twin }) => twin);
  for (const [at, step] of group.entries()) {
    const refusal = lazinessShows(context, group.slice(0, at), step);
    if (refusal && !(isWhole && step.reading !== 'any')) return refusal;
    if (!isWhole && at > 0 && changesSource(context, source, step, true)) {
      return new Refusal('changes-source', step.node);
    }
  }
  return undefined;
}

function rewriteOf(
  context: Context,
  order: RemedaOrder,
  source: ts.Expression,
  steps: PipeStep[],
): Rewrite | Refusal {
  const groups = groupsOf(steps, order);
  const changesInput = (reader: Step, step: Step, isFirst: boolean): boolean => {
    const origin = originOfInput(context, reader.node);
    if (origin === 'source') return changesSource(context, source, step, isFirst);
    return origin === 'unknown' && !isFirst && step.effect.writes;
  };
  const collected = new Set<Step>();
  /** The steps whose view the next group would read. */
  let open: Step[] = [];
  for (const group of groups) {
    const refusal = groupDiffers(context, source, group);
    if (refusal) return refusal;
    const shows = (step: Step): boolean =>
      lazinessShows(context, open, step) !== undefined || changesInput(open[0], step, false);
    if (open.length > 0 && group.some(shows)) {
      collected.add(open[open.length - 1]);
      open = [];
    }
    for (const step of group) {
      if (!step.twin && open.length > 0) collected.add(open[open.length - 1]);
      open = step.twin?.gives === 'view' ? [...open, step] : [];
    }
  }
  if (open.length > 0) collected.add(open[open.length - 1]);

  const moved = steps.filter(({ twin }) => twin);
  if (moved.length === 0 && steps.some(({ imported }) => imported)) {
    return steps.find(({ refusal }) => refusal)?.refusal ?? new Refusal('no-twin', source.parent);
  }
  for (const [step, ...others] of groups) {
    const isLive = step.isLazy && (order.alwaysInterleaves || others.length > 0);
    if (step.twin && !isLive && changesInput(step, step, true)) {
      return new Refusal('changes-source', step.node);
    }
  }
  const drops = moved.flatMap(({ imported, twin }) => [
    (imported as Imported).local,
    ...(twin?.drops ?? []),
  ]);
  return { steps, collected, drops };
}

function rewritesOf(context: Context, pipe: ts.CallExpression): Rewrite[] | Refusal {
  const [source, ...nodes] = pipe.arguments;
  const order = remedaOrderAt(pipe.getSourceFile().fileName);
  if (!order?.isVersion2) return new Refusal('old-remeda', pipe);
  const unlike = pipe.arguments.find(
    (node) => ts.isSpreadElement(node) || FALSE_FRIENDS.has(remedaName(context, node)?.name ?? ''),
  );
  if (unlike) return new Refusal('differs', unlike);
  if (mayHaveHoles(context, source)) return new Refusal('holes', source);

  const steps = nodes.map((_, at) => stepAt(context, order, pipe, at + 1));
  const blocking = steps.find(({ refusal }) => refusal && refusal.reason !== 'differs');
  if (blocking?.refusal) return blocking.refusal;
  const best = rewriteOf(context, order, source, steps);
  if (best instanceof Refusal) return best;

  // In case its type differs: the same with one such step kept, and then with all of them kept.
  const risky = steps.filter(({ twin, imported }) => twin && ON_RECORDS.test(imported?.name ?? ''));
  const choices = [...risky.map((step) => [step]), ...(risky.length > 1 ? [risky] : [])];
  const fallbacks = choices.map((kept) => {
    const fewer = steps.map((step) => (kept.includes(step) ? { ...step, twin: undefined } : step));
    return rewriteOf(context, order, source, fewer);
  });
  return [best, ...fallbacks].filter((each): each is Rewrite => !(each instanceof Refusal));
}

/** The call of remeda's `pipe` that `node` is, if it is one. */
export function remedaPipeAt(context: Context, node: ts.Node): Chain | undefined {
  const imported = remedaName(context, node);
  if (imported?.name !== 'pipe' || !ts.isCallExpression(node)) return undefined;
  const [source] = node.arguments;
  if (!source) return undefined;
  const found = rewritesOf(context, node);
  const rewrites =
    found instanceof Refusal
      ? found
      : found.map((each) => ({ ...each, drops: [imported.local, ...each.drops] }));
  return { kind: 'remeda', node, source, rewrites };
}
