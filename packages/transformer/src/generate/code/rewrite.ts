import type { Node } from 'typescript';
import { declarationsOf, type Helper, isHelperName } from './helpers.js';
import type { Expr, Statement } from './tree.js';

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
  /** The helpers that the code calls. */
  helpers: ReadonlySet<Helper>;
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
