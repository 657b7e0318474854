// An incremental or watching tsc does not emit a file again because a barrel further on has
// changed, though its loops may stand for what that barrel exported before. Under ts-patch the
// plugin cannot tell the compiler so, and emits such files itself.
import type { Program, SourceFile } from 'typescript';
import type { Compiler } from '../../syntax/compiler.js';
import type { ProgramBarrels } from './program-barrels.js';

/** For each source that reaches the runtime through a barrel, what its imports meant. */
type Memory = Record<string, string | undefined>;

/** What TypeScript 5.9 and 6 have without declaring it. Only a builder's program has the first. */
type Building = Program & { getBuildInfo?(): object };
type Inner = Compiler & {
  sourceFileMayBeEmitted(file: SourceFile, program: Program): boolean;
  getRelativePathFromFile(from: string, to: string, canonical: (path: string) => string): string;
};

/** The compiler's `EmitOnly.Js`, in the place of `emitOnlyDtsFiles`. */
const ONLY_SCRIPT = 0 as unknown as boolean;

const seen = new WeakSet<Program>();

/** By tsconfig, for a watcher. Between runs the build info holds it. */
const memories = new Map<unknown, Memory>();

/** Gives nothing if there is no build info, in which case the compiler emits everything. */
function storedIn(ts: Compiler, buildInfo: string | undefined): Memory | undefined {
  const text = buildInfo && ts.sys.readFile(buildInfo);
  try {
    return text ? (JSON.parse(text).rangefuseImports ?? {}) : undefined;
  } catch {
    return undefined;
  }
}

/** Emits the files whose imports mean something else than when they were last emitted. */
export function catchUp(compiler: Compiler, program: Building, barrels: ProgramBarrels): void {
  const { getBuildInfo } = program;
  if (!getBuildInfo || seen.has(program)) return;
  seen.add(program);
  const ts = compiler as Inner;
  const options = program.getCompilerOptions();
  const buildInfo = ts.getTsBuildInfoEmitOutputFilePath(options);
  const before = memories.get(options.configFilePath) ?? storedIn(ts, buildInfo);

  let mayWrite: boolean | undefined;
  const emit = (file: SourceFile): boolean => {
    mayWrite ??=
      !options.noEmit &&
      !options.emitDeclarationOnly &&
      !(options.noEmitOnError && ts.getPreEmitDiagnostics(program).length > 0);
    return mayWrite && !program.emit(file, undefined, undefined, ONLY_SCRIPT).emitSkipped;
  };
  const memory: Memory = {};
  for (const file of program.getSourceFiles()) {
    if (!ts.sourceFileMayBeEmitted(file, program)) continue;
    const path = ts.sys.resolvePath(file.fileName);
    const name = buildInfo
      ? ts.getRelativePathFromFile(ts.sys.resolvePath(buildInfo), path, (same) => same)
      : path;
    const meanings = JSON.stringify(barrels.meaningsOf(file));
    const now = meanings === '{}' ? undefined : ts.sys.createHash?.(meanings);
    memory[name] = !before || before[name] === now || emit(file) ? now : before[name];
  }
  memories.set(options.configFilePath, memory);
  program.getBuildInfo = () => ({ ...getBuildInfo(), rangefuseImports: memory });
}
