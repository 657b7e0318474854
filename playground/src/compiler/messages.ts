// What the page and the compiler's worker say to each other.

export type Optimize = 'size' | 'speed';

export interface Span {
  from: number;
  to: number;
}

export interface CompileRequest {
  source: string;
  optimize: Optimize;
  /** Where the JavaScript that is run will find the runtime. */
  runtimeUrl: string;
}

export interface Chain extends Span {
  line: number;
  status: 'fused' | 'partial' | 'runtime';
  reason?: string;
  advice?: string;
}

/** A callback in the source, with the places in the loop to which it went. */
export interface Trace extends Span {
  targets: Span[];
}

/** Something wrong at a place in the source. */
export interface Problem extends Span {
  message: string;
  fix?: { label: string; changes: (Span & { insert: string })[] };
}

/** The whole of the code, as a JavaScript module. */
export interface Program {
  code: string;
  /** The source maps that lead from `code`, one after another, back to the editor. */
  maps: string[];
}

/** In a program, each thrown value first passes through the global function of this name. */
export const THROW_HOOK = '__rangefuseThrow';

export interface Output {
  /** The statements that hold chains, as they became, and what was added for them. */
  loop: string;
  /** Where the helpers begin, which fill the rest of `loop`. */
  helpersFrom: number;
  chains: Chain[];
  traces: Trace[];
  /** The minified size of `loop`, and of its helpers. None if the minifier refuses the code. */
  bytes?: { all: number; helpers: number };
  programs: { fused: Program; unfused: Program };
}

/** Either of the two. */
export interface Compiled {
  output?: Output;
  problem?: Problem;
}

export type CompilerMessage = 'ready' | Compiled;
