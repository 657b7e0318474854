// Whether a `const` is certainly initialised where it is used. If so, fused code need not read it
// just to throw as the runtime would, and a bundler can drop its definition.

import type { Node, Statement } from 'typescript';
import { RUNTIME_MODULES } from '../options.js';
import { ts } from '../syntax/compiler.js';
import { isFunctionLiteral, isPrimitiveLiteral, unwrap } from '../syntax/nodes.js';
import type { Scopes } from './provable.js';

/** Whether `statement` loads another of the user's modules, which could call this one before it starts. */
function mayCycle(statement: Statement): boolean {
  if (ts.isImportEqualsDeclaration(statement)) return !statement.isTypeOnly;
  if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return false;
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : statement;
  const from = statement.moduleSpecifier;
  if (!from || !ts.isStringLiteral(from) || clause?.isTypeOnly) return false;
  return !RUNTIME_MODULES.includes(from.text) && !from.text.startsWith('node:');
}

export class Readiness {
  /** Where the first statement of the file begins that may call one of its functions. */
  private quietUntil: number | undefined;

  constructor(private readonly scopes: Scopes) {}

  isInitialised(declaration: Node, use: Node): boolean {
    const { index } = this.scopes;
    const statement = index.parentOf(index.parentOf(declaration) as Node) as Node;
    const block = index.parentOf(statement) as Node;
    if (!ts.isVariableStatement(statement) || (!ts.isBlock(block) && block !== index.file))
      return false;
    const user = index.closest(use, (it) => index.parentOf(it) === block);
    if (!user || statement.pos < 0) return false;
    if (!ts.isFunctionDeclaration(user)) return user.pos >= statement.end;
    if (block !== index.file) return false;
    this.quietUntil ??= this.findQuietEnd();
    return statement.end <= this.quietUntil;
  }

  private findQuietEnd(): number {
    const { statements, end } = this.scopes.index.file;
    if (statements.some(mayCycle)) return -1;
    return statements.find((statement) => !this.isQuiet(statement))?.pos ?? end;
  }

  /** Whether `node` certainly calls no function of the user's. */
  private isQuiet(node: Node): boolean {
    if (ts.isVariableStatement(node)) {
      return node.declarationList.declarations.every(
        ({ name, initializer }) =>
          ts.isIdentifier(name) && (!initializer || this.isQuiet(initializer)),
      );
    }
    if (!ts.isExpression(node)) {
      return (
        ts.isImportDeclaration(node) ||
        ts.isExportDeclaration(node) ||
        ts.isFunctionDeclaration(node) ||
        ts.isInterfaceDeclaration(node) ||
        ts.isTypeAliasDeclaration(node)
      );
    }
    const value = unwrap(node);
    if (!ts.isCallExpression(value)) {
      return isFunctionLiteral(value) || isPrimitiveLiteral(value) || ts.isIdentifier(value);
    }
    // A built-in that makes a step only checks its arguments.
    const makesStep = this.scopes.makesStep(value);
    return makesStep && value.arguments.every((argument) => this.isQuiet(argument));
  }
}
