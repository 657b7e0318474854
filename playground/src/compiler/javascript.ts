import { minify } from 'terser';
import ts from 'typescript';
import { namesRuntime } from './imports.js';
import type { Problem } from './messages.js';
import { FILE_NAME } from './syntax.js';

const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };

/** A worker has no import map, so an import must name the runtime by its address. */
function importingFrom(url: string): ts.TransformerFactory<ts.SourceFile> {
  return (context) => (file) => {
    const redirect = (node: ts.Node): ts.Node =>
      namesRuntime(node) ? context.factory.createStringLiteral(url) : node;
    const visit = (node: ts.Node): ts.Node =>
      ts.isImportDeclaration(node) ? ts.visitEachChild(node, redirect, context) : node;
    return ts.visitEachChild(file, visit, context);
  };
}

/** Strips the types, and checks the syntax alone. */
export function toJavaScript(
  source: string,
  runtimeUrl: string,
): { code: string; syntaxError?: Problem } {
  const { outputText, diagnostics = [] } = ts.transpileModule(source, {
    fileName: FILE_NAME,
    compilerOptions,
    reportDiagnostics: true,
    transformers: { after: [importingFrom(runtimeUrl)] },
  });
  if (diagnostics.length === 0) return { code: outputText };
  const { start = 0, length = 0, messageText } = diagnostics[0];
  const message = `Syntax error: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  return { code: outputText, syntaxError: { from: start, to: start + length, message } };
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
