// Plans a named view once, for its declaration and all its readers.

import type { Expression } from 'typescript';
import { reasons, Unfusable } from '../reasons.js';
import type { Defined, NamedView } from '../recognise/chain.js';
import { whyMoved } from '../recognise/provable.js';
import type { Recogniser } from '../recognise/recogniser.js';
import { ts } from '../syntax/compiler.js';
import { factsOf } from '../syntax/facts.js';
import { type FunctionLiteral, unwrap } from '../syntax/nodes.js';
import type { Plan, PlannedView, Value } from './plan.js';
import type { Optimize } from './strategy.js';

/** How many syntax nodes the further copies of a callback may add. Past that it is called. */
const COPY_BUDGET: Record<Optimize, number> = { size: 60, speed: 250 };

/** Whether each reader of `view` should get a copy of its callback `fn`. */
export function isWorthCopying(
  recogniser: Recogniser,
  view: NamedView,
  fn: FunctionLiteral,
  optimize: Optimize,
): boolean {
  const { size, unique, jsx, imports, mentions, references } = factsOf(fn);
  if (unique || jsx || imports) return false;
  // The copy could come to follow an async arrow: see `checkArguments`.
  if (mentions.has('arguments') && factsOf(recogniser.index.file).holdsAsync) return false;
  // A chain in it may hold a copy of a definition, whose names no reader has checked.
  if (references.some((name) => recogniser.mayMakeStep(name))) return false;
  return size * (recogniser.views.readersOf(view) - 1) <= COPY_BUDGET[optimize];
}

/** What the planner has found in the value of a named view. */
interface Findings extends Pick<PlannedView, 'operators' | 'borrowed' | 'inlined' | 'views'> {
  operands: readonly { value: Value; isInner: boolean }[];
  used: readonly Defined[];
}

export function plannedView(
  { bindings, index }: Recogniser,
  view: NamedView,
  plan: Plan,
  { operands, operators, borrowed, inlined, views, used }: Findings,
  optimize: Optimize,
): PlannedView {
  // A reader comes later, and may read only a variable that never changes.
  for (const { value, isInner } of operands) {
    const name = unwrap(value.node);
    if (!ts.isIdentifier(name) || !bindings.isStable(name)) value.settled = undefined;
    if (!isInner) value.released = false;
  }
  const own = inlined.filter((fn) => index.contains(view.initializer, fn));
  const copied = [...borrowed, ...own];
  return {
    kind: 'view',
    view,
    plan,
    optimize,
    operators,
    borrowed: copied,
    inlined,
    views,
    definitions: used,
  };
}

/** Throws unless every name in the code of `planned` means at `place` what it meant where it stands. */
export function checkMove(recogniser: Recogniser, planned: PlannedView, place: Expression): void {
  const { bindings, index } = recogniser;
  const { initializer } = planned.view;
  const isHidden = (name: string): boolean =>
    bindings.lookUp(name, initializer)[0] !== bindings.lookUp(name, place)[0];
  const free = factsOf(initializer).references.filter((name) => {
    const [declaration] = bindings.declarationsOf(name);
    return !declaration || !index.contains(initializer, declaration);
  });
  const hidden = [...index.hidingNames, ...free.map(({ text }) => text)].find(isHidden);
  const whys = planned.definitions.map((it) => whyMoved(recogniser, it, place));
  const why = hidden ? `${hidden} means something else here` : whys.find((it) => it !== undefined);
  if (why) throw new Unfusable(reasons.unprovable(planned.view.name.text, why));
  for (const inner of planned.views) checkMove(recogniser, inner, place);
}
