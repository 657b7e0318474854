// list.push(a); list.push(b);  →  list.push(a, b);
import { call } from '../code/build.js';
import { eachBlock } from '../code/traverse.js';
import { type Expr, is, isConstant, type Statement } from '../code/tree.js';

/** The list and the values, if `statement` appends generated constants to a generated list. */
function pushOf(statement: Statement): { list: Expr; callee: Expr; values: Expr[] } | undefined {
  if (statement.kind !== 'effect' || !is(statement.value, 'call')) return undefined;
  const [callee, ...values] = statement.value.operands;
  if (!is(callee, 'member') || callee.name !== 'push') return undefined;
  const [list] = callee.operands;
  return is(list, 'variable') && values.every(isConstant) ? { list, callee, values } : undefined;
}

export function joinPushes(root: Statement[]): void {
  eachBlock(root, (block) => {
    for (let position = block.length - 2; position >= 0; position--) {
      const [first, next] = [pushOf(block[position]), pushOf(block[position + 1])];
      if (!first || first.list !== next?.list) continue;
      const value = call(first.callee, ...first.values, ...next.values);
      block.splice(position, 2, { kind: 'effect', value });
    }
  });
}
