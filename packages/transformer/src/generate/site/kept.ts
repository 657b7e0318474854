// A named view is set up once, where it is declared, and each reader has the loop:
//
//     const page = take(xs, n * 2);   →   const _page_count = _checkCount('take', 'count', n * 2); …
//     sum(page)                       →   for (let i = 0; i < _page_count; i++) …
//
// A reader generates the set-up again, to get the streams, and throws its code away. Each variable
// that this declared gets the value which its twin was left with at the declaration.

import type { PlannedView } from '../../plan/plan.js';
import { strategyOf } from '../../plan/strategy.js';
import { binary } from '../code/build.js';
import { changeExpressions, eachPartIn, eachStatement, substituted } from '../code/traverse.js';
import {
  type Expr,
  is,
  isLiteral,
  type Kept,
  type Operation,
  type Statement,
  type Variable,
} from '../code/tree.js';
import type { Output } from '../stream/output.js';

/** What a set-up declares. A `known` variable holds the same anywhere, and need not be kept. */
interface Declared {
  variables: Variable[];
  known: Map<Variable, Expr>;
}

function declaredIn(setUp: readonly Statement[]): Declared {
  const declared: Declared = { variables: [], known: new Map() };
  eachStatement(setUp, (statement) => {
    if (statement.kind !== 'declare' || statement.target.kind !== 'variable') return;
    const { target, value } = statement;
    if (target.fixed) return;
    const isKnown =
      value !== undefined &&
      (isLiteral(value) ||
        is(value, 'global') ||
        is(value, 'kept') ||
        (is(value, 'leaf') && value.stable !== undefined) ||
        (is(value, 'variable') && declared.known.has(value)));
    if (isKnown && !target.mutable) declared.known.set(target, value);
    else declared.variables.push(target);
  });
  return declared;
}

/** The variables that the named views of one file keep for their readers. */
export class KeptVariables {
  private readonly slots = new Map<PlannedView, Kept[]>();

  constructor(private readonly freshName: (stem: string) => string) {}

  /** For a reader of `view`. It emits only the variables that `setUp` would have left. */
  restore<T>(out: Output, view: PlannedView, setUp: () => T): T {
    const [code, result] = out.detached(() => settingUp(out, view, setUp));
    const { variables, known } = declaredIn(code);
    const slots = this.slotsOf(view, variables);
    for (const [variable, value] of known) out.declare(variable, value);
    for (const [position, variable] of variables.entries()) {
      out.declare(Object.assign(variable, { temporary: false }), slots[position]);
    }
    return result;
  }

  /** Emits the set-up of `view`, and gives the variables that its readers use. They must be finished. */
  declare(out: Output, view: PlannedView, setUp: () => void): Map<Kept, Variable> {
    const [code] = out.detached(() => settingUp(out, view, setUp));
    out.emit(...code);
    const { variables } = declaredIn(code);
    const pairs = this.slotsOf(view, variables).map((slot, at) => [slot, variables[at]] as const);
    return new Map(pairs.filter(([slot]) => slot.name !== undefined));
  }

  /** Names the kept variables that finished code uses. */
  nameThoseIn(code: readonly Statement[]): void {
    eachPartIn(code, (part) => {
      if (is(part, 'kept')) part.name ??= this.freshName(part.hint);
    });
  }

  private slotsOf(view: PlannedView, variables: readonly Variable[]): Kept[] {
    const hints = variables.map(({ hint }) => `${view.view.name.text}_${hint}`);
    const slots = this.slots.get(view) ?? hints.map((hint): Kept => ({ kind: 'kept', hint }));
    this.slots.set(view, slots);
    if (slots.map(({ hint }) => hint).join() !== hints.join()) {
      throw new Error(`${view.view.name.text} is set up in two ways`);
    }
    return slots;
  }
}

function settingUp<T>(out: Output, { view, optimize }: PlannedView, emit: () => T): T {
  const { size } = out.code.factsOf(view.initializer);
  return out.settingUp(strategyOf(optimize, size, false), emit);
}

/** Reads what a view has kept where it is needed, in place of a copy. An arrow is better off with the copy. */
export function readKeptInPlace(root: Statement[]): void {
  const values = new Map<Expr, Expr>();
  const replace = (part: Expr): Expr | undefined => values.get(part);
  for (const statement of root) {
    if (statement.kind !== 'declare' || statement.target.kind !== 'variable') continue;
    const { target, value } = statement;
    const isSteady = is(value, 'kept') || (is(value, 'leaf') && value.stable !== undefined);
    if (isSteady && !target.mutable && !target.own && !target.primitive) values.set(target, value);
  }
  eachStatement(root, (statement) => {
    changeExpressions(statement, (expr) => substituted(expr, replace));
    if (statement.kind === 'if')
      statement.proves = statement.proves?.map((it) => replace(it) ?? it);
  });
}

/** Ends the finished code of a declaration, whose result lists the values of `slots`, by keeping those. */
export function keep(root: readonly Statement[], slots: readonly Kept[]): Statement[] {
  const code = root.slice(0, -1);
  const { operands: values } = (root.at(-1) as Statement & { value: Operation }).value;
  const unnamed = new Set(code.flatMap((it) => (it.kind === 'declare' ? [it.target] : [])));
  const declarations = slots.flatMap(({ hint, name }, position): Statement[] => {
    const given = values[position];
    // A function would take the name of the variable.
    const value = is(given, 'leaf') && given.isAnonymous ? binary(0, ',', given) : given;
    if (!is(value, 'variable') || !unnamed.delete(value)) {
      return [{ kind: 'declare', target: { kind: 'variable', hint, name, mutable: false }, value }];
    }
    value.name = name;
    return [];
  });
  const all = [...code, ...declarations];
  // Without a statement between them, the two around it could be read as one.
  return all.length > 0 ? all : [{ kind: 'block', body: [] }];
}
