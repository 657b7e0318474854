// Gives each variable and label its name.
import {
  blocksOf,
  declaredIn,
  declaredInHead,
  eachPart,
  eachPartIn,
  expressionsOf,
  mayMention,
} from '../code/traverse.js';
import {
  type Expr,
  is,
  isLoop,
  type Jump,
  type Label,
  type Statement,
  type Variable,
} from '../code/tree.js';

/** What the names of one site must keep clear of. */
export interface Namespace {
  /** Whether the file uses `name`, so that it cannot be made up. */
  isTaken(name: string): boolean;
  /** Whether a variable of the user's must not take `name` along, unless it is fixed. */
  isReserved(name: string): boolean;
  /** For each stem, how many names the earlier sites of the same function have put in its blocks. */
  counts: Map<string, number>;
}

/** The variables of the user's that cannot have their own name, since it would hide another. */
function findClashes(root: Statement[], { isReserved }: Namespace): Set<Variable> {
  const clashing = new Set<Variable>();
  const visible: Variable[] = [];
  const hidesNothing = (variable: Variable): void => {
    if (!variable.own || clashing.has(variable)) return;
    for (const inner of visible.slice(visible.indexOf(variable) + 1)) {
      if (inner.own === variable.own && !clashing.has(inner))
        clashing.add(inner.fixed ? variable : inner);
    }
  };
  const use = (part: Expr): void => {
    if (is(part, 'variable')) hidesNothing(part);
    if (!is(part, 'leaf')) return;
    part.bound.forEach(hidesNothing);
    for (const it of visible) if (!it.fixed && mayMention(part, it.own as string)) clashing.add(it);
  };
  const declare = (variables: readonly Variable[], isRoot: boolean): number => {
    const start = visible.length;
    if (variables.length === 0) return start;
    const owned = variables.filter(({ own }) => own !== undefined);
    for (const variable of [
      ...owned.filter((it) => it.fixed),
      ...owned.filter((it) => !it.fixed),
    ]) {
      const isDouble = visible.slice(start).some(({ own }) => own === variable.own);
      const yields = isRoot || isDouble || isReserved(variable.own as string);
      if (yields && !variable.fixed) clashing.add(variable);
      else visible.push(variable);
    }
    return start;
  };
  const visit = (block: Statement[]): void => {
    const start = declare(declaredIn(block), block === root);
    for (const statement of block) {
      const head = declare(declaredInHead(statement), false);
      for (const expr of expressionsOf(statement)) eachPart(expr, use);
      blocksOf(statement).forEach(visit);
      while (visible.length > head) visible.pop();
    }
    while (visible.length > start) visible.pop();
  };
  visit(root);
  return clashing;
}

/** Marks the jumps that need no label, and gives the labels of the others. */
function findLabels(root: Statement[]): Set<Label> {
  const needed = new Set<Label>();
  const visit = (block: Statement[], loop?: Label, bare?: Jump['keyword'] | 'any'): void => {
    for (const statement of block) {
      if (statement.kind === 'jump') {
        statement.isBare =
          statement.label === loop && (bare === 'any' || bare === statement.keyword);
        if (!statement.isBare) needed.add(statement.label);
      } else if (statement.kind === 'user') {
        for (const edit of statement.edits.values()) visit(edit.body, loop, edit.bare);
      } else if (isLoop(statement)) visit(statement.body, statement.label, 'any');
      else for (const inner of blocksOf(statement)) visit(inner, loop, bare);
    }
  };
  visit(root);
  return needed;
}

/** `x2` for a variable of the user's and `_sum2` for any other. tsc makes up names such as `x_2`. */
function numbered({ own, hint }: Pick<Variable, 'own' | 'hint'>, count: number): string {
  if (own === undefined) return count > 1 ? `_${hint}${count}` : `_${hint}`;
  return `${own}${own.endsWith('_') ? '$' : ''}${count + 1}`;
}

/** Gives every name that it made up, with those of the sites that are nested in this one. */
export function nameAll(root: Statement[], namespace: Namespace): Set<string> {
  const clashing = findClashes(root, namespace);
  const labels = findLabels(root);
  const nested = new Set<string>();
  eachPartIn(root, (part) => {
    if (is(part, 'leaf')) for (const name of part.facts.generated) nested.add(name);
  });
  const made = new Set(nested);
  const visible = new Set<string>();
  const makeUp = (named: Variable | Label, counts?: Map<string, number>): void => {
    const stem = numbered(named, 1);
    let count = counts?.get(stem) ?? 0;
    do named.name = numbered(named, ++count);
    while (visible.has(named.name) || nested.has(named.name) || namespace.isTaken(named.name));
    counts?.set(stem, count);
    visible.add(named.name);
    made.add(named.name);
  };
  const within = (all: readonly (Variable | Label)[], isRoot: boolean, visit: () => void): void => {
    for (const named of all) {
      if ('own' in named && named.own && !clashing.has(named)) named.name = named.own;
      else makeUp(named, isRoot ? namespace.counts : undefined);
    }
    visit();
    for (const { name } of all) visible.delete(name as string);
  };
  const visit = (block: Statement[]): void =>
    within(declaredIn(block), block === root, () => {
      for (const statement of block) {
        const blocks = blocksOf(statement);
        if (blocks.length === 0) continue;
        const label = 'label' in statement ? statement.label : undefined;
        const head = [...declaredInHead(statement), ...(label && labels.has(label) ? [label] : [])];
        within(head, false, () => blocks.forEach(visit));
      }
    });
  visit(root);
  return made;
}
