import type TypeScript from 'typescript';

export type Compiler = typeof TypeScript;

/**
 * The compiler whose nodes are being read. Syntax kinds differ between versions, so each host
 * sets this to the instance that parsed the file before it calls the rewriter.
 */
export let ts: Compiler;

export function useCompiler(compiler: Compiler): void {
  ts = compiler;
}
