// `rangefuse build` on TypeScript 5.9 and 6: their own command line, with programs that fuse.
import type {
  CancellationToken,
  CompilerOptions,
  CustomTransformers,
  Diagnostic,
  EmitResult,
  Program,
  SourceFile,
  WriteFileCallback,
} from 'typescript';
import { hashOf } from '../../hosts/shared/hash.js';
import { FUSED_BY_COMMAND, ProgramFuser, printWarning } from '../../hosts/tsc/program.js';
import type { Options, Settings } from '../../options.js';
import { optionsOf } from '../config.js';
import { absolute } from '../files.js';
import type { HookedCompiler } from './hooked-compiler.js';
import type { Request } from './request.js';
import { buildInfoOf, keyOf, Stamp } from './stamp.js';
import type { Tsc } from './tsc-internals.js';

/** A program, with the members that an incremental build uses and TypeScript does not declare. */
type Inner = Omit<Program, 'emit'> & {
  writeFile: WriteFileCallback;
  getBindAndCheckDiagnostics(file: SourceFile, token?: CancellationToken): readonly Diagnostic[];
  emit(
    file?: SourceFile,
    write?: WriteFileCallback,
    token?: CancellationToken,
    only?: boolean,
    transformers?: CustomTransformers,
    ...rest: unknown[]
  ): EmitResult;
};

/** "Found 1 error. Watching for file changes.", and the same for any other count. */
const WATCHING_CODES = [6193, 6194];

const SCRIPT_OUTPUT = /\.([cm]?js|jsx)$/;

/**
 * An incremental build goes by the version of a source, which is a hash of its text. With what
 * fusion depends on added to it, a change of options or of a barrel counts as a change of the source.
 */
function setVersion(file: SourceFile & { version?: string }, inputs: unknown): void {
  const [own] = file.version?.split(':') ?? [];
  if (own) file.version = inputs ? `${own}:${hashOf(inputs)}` : own;
}

/** Counts what `strict` finds among the type errors, so that `noEmit` and `noEmitOnError` apply. */
function addErrors(program: Inner, errorsIn: (file?: SourceFile) => Diagnostic[]): void {
  const { getSemanticDiagnostics, getBindAndCheckDiagnostics } = program;
  program.getSemanticDiagnostics = (file, token) => [
    ...getSemanticDiagnostics(file, token),
    ...errorsIn(file),
  ];
  program.getBindAndCheckDiagnostics = (file, token) => [
    ...getBindAndCheckDiagnostics(file, token),
    ...errorsIn(file),
  ];
}

function fuse(ts: Tsc, program: Inner, options: Settings, stamp?: Stamp): void {
  const project = program.getCompilerOptions();
  const fuser = new ProgramFuser(ts, program, options);
  const errors = new Map<SourceFile, Diagnostic[] | undefined>();
  for (const file of program.getSourceFiles()) {
    if (!ts.sourceFileMayBeEmitted(file, program)) continue;
    const inputs = fuser.inputsOf(file);
    setVersion(file, inputs);
    if (inputs) errors.set(file, undefined);
  }
  // `tsc -b` does not look at the files of a dependency.
  for (const file of fuser.barrels.crossed()) {
    if (program.isSourceFileFromExternalLibrary(file)) stamp?.keep(file.fileName);
  }

  const errorsIn = (file?: SourceFile): Diagnostic[] => {
    if (!file) return [...errors.keys()].flatMap((each) => errorsIn(each));
    if (errors.has(file)) errors.set(file, errors.get(file) ?? fuser.errorsIn(file));
    return errors.get(file) ?? [];
  };
  addErrors(program, errorsIn);

  const { emit } = program;
  program.emit = (file, write = program.writeFile, token, only, _, ...rest) => {
    const unchecked: Diagnostic[] = [];
    const transformer = fuser.transformer((diagnostic) => {
      if (diagnostic.category === ts.DiagnosticCategory.Warning) printWarning(ts, diagnostic);
      // With `noCheck`, an incremental build asks for no type errors.
      else if (project.noCheck) unchecked.push(diagnostic);
    });
    const noting: WriteFileCallback = (path, text, mark, onError, sources, data) => {
      write(path, text, mark, onError, sources, data);
      if (!SCRIPT_OUTPUT.test(path)) return;
      if (sources?.some((source) => errors.has(ts.getOriginalNode(source, ts.isSourceFile))))
        stamp?.keep(path);
      else stamp?.forget(path);
    };
    const result = emit(file, noting, token, only, { before: [transformer] }, ...rest);
    return { ...result, diagnostics: [...result.diagnostics, ...unchecked] };
  };
}

/** The compiler ends the process, unless it watches. */
export function buildClassic({ ts, wrap }: HookedCompiler, request: Request, flags: Options): void {
  const stamps = new Map<string, Stamp>();
  const stampOf = (project: CompilerOptions): Stamp | undefined => {
    const path = buildInfoOf(ts, project, request.isBuild);
    if (!path) return undefined;
    const key = keyOf(project, optionsOf(project, flags));
    const stamp = Object.assign(stamps.get(path) ?? new Stamp(path, key), { key });
    stamps.set(path, stamp);
    return stamp;
  };
  for (const { parsed } of request.configs) stampOf(parsed.options);

  wrap('createProgram', (create) => (...args) => {
    const program = create(...args);
    const project = program.getCompilerOptions();
    fuse(ts, program as Inner, optionsOf(project, flags), stampOf(project));
    return Object.assign(program, { [FUSED_BY_COMMAND]: true });
  });
  wrap('getBuildInfo', (parse) => (path, text) => {
    const isTrusted = stamps.get(absolute(path))?.resume(text);
    return isTrusted ? parse(path, text) : undefined;
  });
  // The compiler says that it is watching just before it is. Say it just after.
  wrap('createWatchStatusReporter', (create) => (system, pretty) => {
    const report = create(system, pretty);
    return (status, ...rest) => {
      if (WATCHING_CODES.includes(status.code)) queueMicrotask(() => report(status, ...rest));
      else report(status, ...rest);
    };
  });

  // The compiler gives statistics and traces only for its own system, so that one is changed.
  const system: Tsc['sys'] & { setBlocking?(): void } = ts.sys;
  const { writeFile } = system;
  system.writeFile = (path, text, mark) =>
    writeFile(path, stamps.get(absolute(path))?.addTo(text) ?? text, mark);
  system.setBlocking?.();
  ts.executeCommandLine(system, () => undefined, request.args);
}
