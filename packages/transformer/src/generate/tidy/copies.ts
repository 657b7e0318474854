// Gives a variable of the user's the place of the generated one that it copies:
//
//     for (const item of xs) { const x = item; … }  →  for (const x of xs) { … }
import {
  changeExpressions,
  countUses,
  eachBlock,
  eachPart,
  eachStatement,
  mayMention,
  substituted,
  variablesOf,
} from '../code/traverse.js';
import { type Expr, type ForOf, is, type Statement, type Variable } from '../code/tree.js';

/** Whether the head of `loop` can declare `variables`, which its iterable would then see. */
function fitsHead(loop: ForOf, variables: readonly Variable[]): boolean {
  let isHidden = false;
  eachPart(loop.iterable, (part) => {
    if (!is(part, 'leaf')) return;
    isHidden ||= variables.some(({ own = '' }) => part.bound.has(own) || mayMention(part, own));
  });
  return !isHidden;
}

/** for (const item of xs) { const [a, b] = item; … }  →  for (const [a, b] of xs) { … } */
function unpackInHead(loop: ForOf, uses: ReadonlyMap<Variable, number>): void {
  const [first] = loop.body;
  if (first?.kind !== 'declare' || first.target.kind !== 'pattern') return;
  const { target, value } = first;
  const isPlain =
    target.keyword !== 'var' && target.leaf.facts.mentions.size <= target.variables.length;
  if (value !== loop.target || uses.get(value) !== 1 || !isPlain) return;
  if (!fitsHead(loop, variablesOf(target))) return;
  loop.target = target;
  loop.body.shift();
}

function rename(root: Statement[], merged: ReadonlyMap<Variable, Variable>): void {
  const replace = (part: Expr): Expr | undefined => {
    if (is(part, 'variable')) return merged.get(part);
    if (!is(part, 'leaf') || ![...part.bound.values()].some((it) => merged.has(it))) return;
    const bound = Array.from(part.bound, ([name, it]) => [name, merged.get(it) ?? it] as const);
    return { ...part, bound: new Map(bound) };
  };
  eachStatement(root, (statement) =>
    changeExpressions(statement, (expr) => substituted(expr, replace)),
  );
}

export function mergeCopies(root: Statement[]): void {
  const merged = new Map<Variable, Variable>();
  const loops: ForOf[] = [];
  eachBlock(root, (block, holder) => {
    const loop = holder?.kind === 'forOf' ? holder : undefined;
    if (loop) loops.push(loop);
    const neighbours = new Set<Expr>(loop?.target.kind === 'variable' ? [loop.target] : []);
    for (let position = 0; position < block.length; position++) {
      const statement = block[position];
      if (statement.kind !== 'declare' || statement.target.kind !== 'variable') continue;
      const { target: copy, value } = statement;
      if (copy.mutable) continue;
      const original = is(value, 'variable') ? (merged.get(value) ?? value) : undefined;
      const isMergeable =
        original &&
        neighbours.has(original) &&
        (original.own ?? copy.own) === copy.own &&
        (!copy.fixed || original !== loop?.target || fitsHead(loop, [copy]));
      if (!isMergeable) {
        neighbours.add(copy);
        continue;
      }
      original.own = copy.own;
      original.fixed ||= copy.fixed;
      merged.set(copy, original);
      block.splice(position--, 1);
    }
  });
  if (merged.size > 0) rename(root, merged);
  const unpacks = ({ body: [first] }: ForOf): boolean =>
    first?.kind === 'declare' && first.target.kind === 'pattern';
  if (!loops.some(unpacks)) return;
  const uses = countUses(root);
  for (const loop of loops) unpackInHead(loop, uses);
}
