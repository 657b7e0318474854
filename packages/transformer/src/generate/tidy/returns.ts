// In a site that ends its function, returns a result as soon as it is found:
//
//     let found; for (…) { found = x; break; } return found;  →  for (…) { return x; } return undefined;
import { UNDEFINED } from '../code/build.js';
import { blocksOf, countUses, eachBlock } from '../code/traverse.js';
import { is, isLiteral, type Label, repeats, type Statement } from '../code/tree.js';

/** The labels of the loops and blocks after which nothing is left of `block`. */
function lastLabels(block: readonly Statement[]): Label[] {
  const last = block.at(-1);
  if (!last || last.kind === 'user' || last.kind === 'try') return [];
  const own = 'label' in last && last.kind !== 'jump' && last.label ? [last.label] : [];
  return repeats(last) ? own : [...own, ...blocksOf(last).flatMap(lastLabels)];
}

export function returnEarly(root: Statement[]): void {
  const end = root.at(-1);
  if (end?.kind !== 'return' || !is(end.value, 'variable')) return;
  const result = end.value;
  const labels = lastLabels(root.slice(0, -1));
  let isChanged = false;
  eachBlock(root, (block) => {
    const [store, jump] = block.slice(-2);
    if (jump?.kind !== 'jump' || jump.keyword !== 'break' || !labels.includes(jump.label)) return;
    const value = store.kind === 'effect' ? store.value : undefined;
    if (!is(value, 'assign') || value.operator !== '=' || value.operands[0] !== result) return;
    block.splice(-2, 2, { kind: 'return', value: value.operands[1] });
    isChanged = true;
  });
  if (!isChanged || countUses(root).get(result) !== 1) return;
  const declaration = root.find((it) => it.kind === 'declare' && it.target === result);
  if (declaration?.kind !== 'declare') return;
  const { value = UNDEFINED } = declaration;
  if (value !== UNDEFINED && !isLiteral(value)) return;
  end.value = value;
  root.splice(root.indexOf(declaration), 1);
}
