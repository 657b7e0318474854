// Takes the braces off a callback's block where no name comes to mean something else:
//
//     { const { paid } = item; if (!paid) continue; } …  →  const { paid } = item; if (!paid) continue; …
//
// Two callbacks that make closures never share a scope, since an engine keeps a whole scope alive
// for any closure in it.
import {
  declaredBy,
  declaredIn,
  declaredInHead,
  eachBlock,
  eachPart,
  eachStatement,
  expressionsOf,
  mayMention,
  refill,
} from '../code/traverse.js';
import { is, type Leaf, type Statement, type Variable } from '../code/tree.js';

/** The user's code in one statement of a block, and the names that it fixes, at any depth. */
interface Contents {
  statement: Statement;
  leaves: Leaf[];
  names: (string | undefined)[];
}

function fixedNames(variables: readonly Variable[]): string[] {
  return variables.filter(({ fixed }) => fixed).map(({ own }) => own as string);
}

function contentsOf(statement: Statement): Contents {
  const contents: Contents = { statement, leaves: [], names: [] };
  eachStatement([statement], (inner) => {
    contents.names.push(...fixedNames([...declaredBy(inner), ...declaredInHead(inner)]));
    for (const expr of expressionsOf(inner)) {
      eachPart(expr, (part) => {
        if (is(part, 'leaf')) contents.leaves.push(part);
      });
    }
  });
  return contents;
}

function closes({ leaves }: Contents): boolean {
  return leaves.some(({ facts }) => facts.closes);
}

function isScope(statement: Statement): statement is Statement & { kind: 'block' } {
  return statement.kind === 'block' && !statement.label;
}

/** `isReserved` tells the names that code which is not in the tree may refer to. */
export function openScopes(root: Statement[], isReserved: (name: string) => boolean): void {
  eachBlock(root, (block) => {
    // The statements of the root may come to stand among the user's own.
    if (block === root || !block.some(isScope)) return;
    const all = block.map(contentsOf);
    const opened = (own: Contents): Statement | Statement[] => {
      const { statement } = own;
      if (!isScope(statement)) return statement;
      const others = all.filter((it) => it !== own);
      const isTaken = (name: string): boolean =>
        isReserved(name) ||
        others.some(
          ({ names, leaves }) => names.includes(name) || leaves.some((it) => mayMention(it, name)),
        );
      const hides = fixedNames(declaredIn(statement.body)).some(isTaken);
      return hides || (closes(own) && others.some(closes)) ? statement : statement.body;
    };
    refill(block, all.flatMap(opened));
  });
}
