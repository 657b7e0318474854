import type { Identifier, Node } from 'typescript';
import { ts } from '../../syntax/compiler.js';
import { namesProperty } from '../../syntax/facts.js';
import { declarationsOf, type Helper, isHelperName } from './helpers.js';
import type { Edit, Expr, Leaf, Statement, UserStatement } from './tree.js';

/** All that a host must do to a file. Every variable and label in it has its name. */
export interface Rewrite {
  expressions: ReadonlyMap<Node, Expr>;
  /** What takes the place of a statement, or of the expression body of an arrow. */
  statements: ReadonlyMap<Node, readonly Statement[]>;
  /** What goes in front of one of those. */
  preludes: ReadonlyMap<Node, readonly Statement[]>;
  /** The nodes that have a change at or below them. */
  touched: ReadonlySet<Node>;
  /** The code that loops copy and that also stays where it is, such as the callback of a named step. */
  shared: readonly Node[];
  /** The replaced calls that a comment marks as pure. It must stay in front of the replacement. */
  pure: ReadonlySet<Node>;
  /** The calls that stay as they are, but get such a comment. */
  droppable: ReadonlySet<Node>;
  /** The helpers that the code calls. */
  helpers: ReadonlySet<Helper>;
  /** The names of the annex that the code uses, and the file must import. */
  externals: ReadonlySet<string>;
  /** The name that a helper has in this file. */
  nameOf(helper: string): string;
  /** Whether the file has a variable of its own with the name of this global. */
  shadows(global: string): boolean;
}

/** How a global is written in the file. */
export function spellGlobal(rewrite: Rewrite, name: string): string {
  if (!rewrite.shadows(name)) return name;
  return name === 'undefined' ? '(void 0)' : `globalThis.${name}`;
}

/** The function declarations that a file needs if it does not import its helpers. */
export function inlinedHelpers(rewrite: Rewrite): string {
  return declarationsOf(rewrite.helpers, (name) =>
    isHelperName(name) ? rewrite.nameOf(name) : spellGlobal(rewrite, name),
  );
}

/** The edits in force at a place: those of the user's statement around it, and of any around that. */
export type Edits = ReadonlyMap<Node, Edit>;

export function editsIn({ edits }: UserStatement, outer: Edits | undefined): Edits | undefined {
  if (edits.size === 0) return outer;
  return outer ? new Map([...outer, ...edits]) : edits;
}

export interface Rename {
  name: string;
  /** It stands for a key too, as in `{ x }`. */
  isShorthand: boolean;
}

/**
 * The names in `leaf` whose variable has got another, in source order. Code that is renamed has no
 * scope of its own, so every such name means that variable.
 */
export function renamesIn({ node, bound }: Leaf): Map<Identifier, Rename> {
  const renames: [Identifier, Rename][] = [];
  const visit = (child: Node, parent?: Node): void => {
    if (!ts.isIdentifier(child)) ts.forEachChild(child, (inner) => visit(inner, child));
    else if (
      !parent ||
      !(
        namesProperty(child, parent) ||
        (ts.isTypeNode(parent) && !ts.isExpressionWithTypeArguments(parent))
      )
    ) {
      const name = bound.get(child.text)?.name ?? child.text;
      const isShorthand =
        !!parent && ts.isShorthandPropertyAssignment(parent) && parent.name === child;
      if (name !== child.text) renames.push([child, { name, isShorthand }]);
    }
  };
  if ([...bound].some(([own, { name }]) => name !== own)) visit(node);
  return new Map(renames);
}
