import type TypeScript from 'typescript';

export type Compiler = typeof TypeScript;

/**
 * The compiler whose nodes are being read. Syntax kinds differ between versions, so each host
 * sets this to the instance that parsed the file before it calls the rewriter.
 */
export let ts: Compiler;

const USED_FOR_EACH_NODE = /^(is[A-Z].*|SyntaxKind|NodeFlags|forEachChild|visitEachChild)$/;

const quickened = new WeakMap<Compiler, Compiler>();

/**
 * The compiler has more exports than V8 lays out for quick access, and each is a getter. Those that
 * are used most are copied to a prototype, whose members V8 takes for constants.
 */
function quicken(compiler: Compiler): Compiler {
  const members = Object.create(compiler);
  for (const key of Object.keys(compiler) as (keyof Compiler)[]) {
    if (USED_FOR_EACH_NODE.test(key)) Object.defineProperty(members, key, { value: compiler[key] });
  }
  return Object.create(members);
}

export function useCompiler(compiler: Compiler): void {
  ts = quickened.get(compiler) ?? quicken(compiler);
  quickened.set(compiler, ts);
}
