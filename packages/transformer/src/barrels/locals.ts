import type { BindingName, EntityName, Expression, SourceFile, Statement } from 'typescript';
import { accessOf, importsIn, memberOf, type Reference, requiredBy } from '../recognise/imports.js';
import { ts } from '../syntax/compiler.js';

/** Whether `node` calls the helper `name` of tsc, be it in the file or in tslib. */
export function argumentsOfHelper(
  node: Expression,
  name: string,
): readonly Expression[] | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const { root, members } = accessOf(node.expression);
  const callee = members.at(-1) ?? (ts.isIdentifier(root) && root.text);
  return callee === name ? node.arguments : undefined;
}

/** The variables at the top of a module that only stand for a value of another module. */
export class Locals {
  private readonly references = new Map<string, Reference>();

  constructor(private readonly file: SourceFile) {
    for (const found of file.statements.flatMap(importsIn)) this.references.set(found.name, found);
    for (const statement of file.statements) this.read(statement);
  }

  get(name: string): Reference | undefined {
    return this.references.get(name);
  }

  referenceOf(node: Expression): Reference | undefined {
    const { root, members } = accessOf(node);
    const specifier = requiredBy(argumentsOfHelper(root, '__importStar')?.[0] ?? root);
    if (specifier) return { specifier, path: members };
    const holder = ts.isIdentifier(root) ? this.get(root.text) : undefined;
    return holder && memberOf(holder, ...members);
  }

  private read(statement: Statement): void {
    if (ts.isImportEqualsDeclaration(statement)) {
      const { name, moduleReference } = statement;
      if (!ts.isExternalModuleReference(moduleReference))
        this.bind(name, this.entity(moduleReference));
    } else if (ts.isVariableStatement(statement)) {
      const { declarations, flags } = statement.declarationList;
      const isConst = (flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const;
      for (const { name, initializer } of declarations) {
        const reference = initializer && this.referenceOf(initializer);
        // Compilers write `var a = require(…)`.
        const isModule = reference?.path.length === 0 && ts.isIdentifier(name);
        if (isConst || (isModule && this.isOnlyRead(name.text))) this.bind(name, reference);
      }
    }
  }

  /** Whether each mention of `name` but its declaration is of the form `name.member`. */
  private isOnlyRead(name: string): boolean {
    const bare = new RegExp(
      `(?<![\\w$/-])${name.replaceAll('$', '\\$')}(?![\\w$'"/-]|\\.\\w)`,
      'g',
    );
    return this.file.text.match(bare)?.length === 1;
  }

  private entity(name: EntityName): Reference | undefined {
    if (ts.isIdentifier(name)) return this.get(name.text);
    const holder = this.entity(name.left);
    return holder && memberOf(holder, name.right.text);
  }

  private bind(name: BindingName, reference: Reference | undefined): void {
    if (!reference) return;
    if (ts.isIdentifier(name)) this.references.set(name.text, reference);
    else if (ts.isObjectBindingPattern(name)) {
      for (const item of name.elements) {
        const key = item.propertyName ?? item.name;
        if (item.dotDotDotToken || !ts.isIdentifier(key)) continue;
        this.bind(item.name, memberOf(reference, key.text));
      }
    }
  }
}
