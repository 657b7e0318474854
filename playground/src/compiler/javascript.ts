import { minify } from 'terser';
import ts from 'typescript';
import { asyncUrlOf } from '../async-runtime.js';
import { importedBy, namesAsyncRuntime, namesRuntime } from './imports.js';
import { type Problem, THROW_HOOK } from './messages.js';
import { FILE_NAME } from './syntax.js';

const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };

/** A worker has no import map, so an import must name the runtime by its address. */
function importingFrom(url: string): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const visit = (node: ts.Node): ts.Node => {
      const specifier = importedBy(node);
      const visitChild = (child: ts.Node): ts.Node =>
        child === specifier && namesRuntime(child)
          ? context.factory.createStringLiteral(namesAsyncRuntime(child) ? asyncUrlOf(url) : url)
          : visit(child);
      return ts.visitEachChild(node, visitChild, context);
    };
    return ts.visitEachChild(file, visit, context);
  };
}

/** A thrown string has no stack trace, so the hook takes one for it. */
const hookingThrows: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const { factory } = context;
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isThrowStatement(node)) return node;
    const hook = factory.createIdentifier(THROW_HOOK);
    const hooked = factory.createCallExpression(hook, undefined, [node.expression]);
    return factory.updateThrowStatement(node, hooked);
  };
  return ts.visitEachChild(file, visit, context);
};

/** Strips the types, and checks the syntax alone. */
export function toJavaScript(
  source: string,
  runtimeUrl: string,
): { code: string; map: string; syntaxError?: Problem } {
  const {
    outputText: code,
    sourceMapText: map = '',
    diagnostics = [],
  } = ts.transpileModule(source, {
    fileName: FILE_NAME,
    compilerOptions: { ...compilerOptions, sourceMap: true },
    reportDiagnostics: true,
    transformers: { after: [importingFrom(runtimeUrl), hookingThrows] },
  });
  if (diagnostics.length === 0) return { code, map };
  const { start = 0, length = 0, messageText } = diagnostics[0];
  const message = `Syntax error: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  return { code, map, syntaxError: { from: start, to: start + length, message } };
}

/** Nothing if the minifier refuses the code, as it does one name declared twice. */
export async function minifiedBytes(source: string): Promise<number | undefined> {
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  // The compiler takes an excerpt with no export for a script, and makes it strict.
  const code = outputText.replace(/^"use strict";/, '');
  // Top-level names are shortened but never dropped, since their uses may be outside the excerpt.
  const options = { module: true, compress: { module: false, toplevel: false } };
  const minified = await minify(code, options).catch(() => undefined);
  return minified && new TextEncoder().encode(minified.code).length;
}
