// Where the output of the compiler gets its helpers from.

import type {
  Expression,
  NodeFactory,
  SourceFile,
  Statement,
  TransformationContext,
} from 'typescript';
import type { Analysis } from '../../analyse.js';
import { inlinedHelpers, type Rewrite } from '../../generate/code/rewrite.js';
import type { HelperImport } from '../../helper-import.js';
import { ts } from '../../syntax/compiler.js';

export interface HelperSource {
  reference(helper: string): Expression;
  addTo(file: SourceFile): SourceFile;
}

/** They go in as text, as the compiler's own helpers do, which spares it all its passes over them. */
function declared(factory: NodeFactory, rewrite: Rewrite): HelperSource {
  return {
    reference: (helper) => factory.createIdentifier(rewrite.nameOf(helper)),
    addTo: (file) =>
      ts.addEmitHelper(file, {
        name: 'rangefuse:helpers',
        scoped: true,
        text: inlinedHelpers(rewrite),
      }),
  };
}

/** It imports a namespace, because the compiler rewrites the uses only of names that it has bound. */
function imported(factory: NodeFactory, rewrite: Rewrite, source: HelperImport): HelperSource {
  const name = rewrite.nameOf('helpers');
  const statement = (): Statement => {
    const specifier = factory.createStringLiteral(source.specifier);
    if (!source.isRequired) {
      const namespace = factory.createNamespaceImport(factory.createIdentifier(name));
      const clause = factory.createImportClause(undefined, undefined, namespace);
      return factory.createImportDeclaration(undefined, clause, specifier);
    }
    const value = factory.createCallExpression(
      factory.createIdentifier('require'),
      [],
      [specifier],
    );
    const declaration = factory.createVariableDeclaration(name, undefined, undefined, value);
    const list = factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const);
    return factory.createVariableStatement(undefined, list);
  };
  return {
    reference: (helper) =>
      factory.createPropertyAccessExpression(factory.createIdentifier(name), helper),
    addTo(file) {
      const before = ts.getOriginalNode(source.before);
      const at = file.statements.findIndex((it) => ts.getOriginalNode(it) === before);
      const statements = file.statements.toSpliced(Math.max(at, 0), 0, statement());
      return factory.updateSourceFile(
        file,
        ts.setTextRange(factory.createNodeArray(statements), file.statements),
      );
    },
  };
}

export function helperSourceOf(
  context: TransformationContext,
  { rewrite, helperImport }: Analysis,
): HelperSource {
  const { AMD, UMD, System } = ts.ModuleKind;
  const { module } = context.getCompilerOptions();
  const isWrapped = module === AMD || module === UMD || module === System;
  return helperImport && !isWrapped
    ? imported(context.factory, rewrite, helperImport)
    : declared(context.factory, rewrite);
}
