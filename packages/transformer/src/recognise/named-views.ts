// The views that a function gives a name, and only reads:
//
//     const open = filter(tasks, (task) => !task.done);
//     return [count(open), sumBy(open, (task) => task.hours)];

import type { Expression, Identifier, Node, VariableStatement } from 'typescript';
import { ts } from '../syntax/compiler.js';
import { isWrapper, unwrap } from '../syntax/nodes.js';
import type { NamedView } from './chain.js';
import { readerOf } from './consumer.js';
import { isMarkedPure } from './markers.js';
import { lastCallOf, outcomeOf } from './outcome.js';
import type { Scopes } from './provable.js';

/** How many names a count of readers follows. */
const DEEPEST = 8;

function positionOf(node: Node): number {
  return ts.getParseTreeNode(node)?.pos ?? -1;
}

/**
 * It goes by how the uses of a name look. Whether each does become part of a loop shows only in the
 * plan, which then has the view refused.
 */
export class NamedViews {
  private readonly byStatement = new Map<Node, NamedView | undefined>();

  constructor(
    private readonly scopes: Scopes,
    private readonly isRefused: (statement: Node) => boolean,
  ) {}

  /** The view that `name` refers to. */
  namedBy(name: Identifier): NamedView | undefined {
    const initializer = this.scopes.bindings.constantOf(name)?.initializer;
    return initializer && this.declaredAs(initializer);
  }

  /** The view whose whole value is `expression`. */
  declaredAs(expression: Expression): NamedView | undefined {
    const { index } = this.scopes;
    const declaration = this.holderOf(expression);
    if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
    const statement = index.parentOf(index.parentOf(declaration) as Node);
    if (!statement || !ts.isVariableStatement(statement)) return undefined;
    if (!this.byStatement.has(statement)) {
      // A name whose value holds that name finds nothing.
      this.byStatement.set(statement, undefined);
      this.byStatement.set(statement, this.read(statement));
    }
    return this.byStatement.get(statement);
  }

  /** How many loops read `view`, also through other names. */
  readersOf(view: NamedView, depth = 0): number {
    const { index } = this.scopes;
    return view.uses.reduce((total, use) => {
      const declaration = index.closest(
        use,
        (it) => ts.isVariableDeclaration(it) || ts.isBlock(it),
      );
      const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
      const other = value && depth < DEEPEST ? this.declaredAs(value) : undefined;
      return total + (other ? this.readersOf(other, depth + 1) : 1);
    }, 0);
  }

  private holderOf(node: Node): Node | undefined {
    const { index } = this.scopes;
    return index.closest(index.parentOf(node), (it) => !isWrapper(it));
  }

  private read(statement: VariableStatement): NamedView | undefined {
    const { scopes } = this;
    const { index, bindings } = scopes;
    const [{ name, initializer }, another] = statement.declarationList.declarations;
    if (another || !initializer || !ts.isIdentifier(name) || statement.modifiers) return undefined;
    // A jump to a later `case` skips a declaration.
    const block = index.parentOf(statement) as Node;
    if (!ts.isBlock(block) && block !== index.file) return undefined;
    if (index.callsEval || this.isRefused(statement) || !bindings.constantOf(name))
      return undefined;

    const chain = scopes.chainOf(initializer);
    const last = lastCallOf(scopes, chain)?.signature;
    if (outcomeOf(scopes, chain) !== 'view' || last?.actsAsSource) return undefined;
    if (isMarkedPure(index, initializer) || isMarkedPure(index, unwrap(initializer))) return;

    const uses = bindings.usesOf(name)?.filter((use) => use !== name) ?? [];
    const owner = index.ownerOf(statement);
    const isRead = (use: Identifier): boolean =>
      index.ownerOf(use) === owner &&
      positionOf(use) >= statement.end &&
      this.mayBeRead(use, last?.isAsync ?? false);
    return uses.length > 0 && uses.every(isRead)
      ? { name, statement, initializer, uses }
      : undefined;
  }

  private mayBeRead(use: Identifier, isAsync: boolean): boolean {
    const { scopes } = this;
    if (readerOf(scopes.index, scopes.bindings, use, isAsync)) return true;
    const holder = this.holderOf(use) as Node;
    if (ts.isVariableDeclaration(holder)) return true;
    if (!ts.isCallExpression(holder)) return false;
    const callee = unwrap(holder.expression);
    return (
      scopes.exportOf(callee) !== undefined ||
      scopes.mayMakeStep(callee) ||
      ts.isCallExpression(callee)
    );
  }
}
