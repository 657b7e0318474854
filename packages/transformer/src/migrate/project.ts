// The files to migrate, and the programs in which their types are known.
import { dirname } from 'node:path';
import { type Config, readConfigs } from '../cli/config.js';
import { absolute, findUp } from '../cli/files.js';
import ts from '../hosts/shared/own-compiler.cjs';
import { UsageError } from '../options.js';
import { importsFrom } from './edit/imports.js';
import { RUNTIMES } from './facts/callees.js';
import type { SavedFile } from './saved-file.js';

export type Progress = (stage: string, done: number, total: number) => void;

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const DECLARATION = /\.d(\.\w+)?\.[cm]?ts$/;

const WITHOUT_CONFIG: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.Preserve,
  strict: true,
};

export class Project {
  readonly files: SavedFile[] = [];
  private readonly options: ts.CompilerOptions;
  private readonly host: ts.CompilerHost;
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();

  constructor(private readonly config: Config | undefined) {
    // Before TypeScript 6, a tsconfig without `types` meant all of them.
    this.options = { types: ['*'], allowJs: true, ...(config?.parsed.options ?? WITHOUT_CONFIG) };
    this.host = ts.createCompilerHost(this.options, true);
  }

  /** The program in which `texts` take the place of the files with those names. */
  programWith(texts = new Map<string, string>()): ts.Program {
    const saved = new Map(this.files.map(({ path, text }) => [path, text]));
    const host = {
      ...this.host,
      // Reads a referenced project from its sources, as an editor does, so it need not be built.
      useSourceOfProjectReferenceRedirect: () => true,
      getSourceFile: (name, language) => {
        const text = texts.get(name);
        if (text !== undefined) return ts.createSourceFile(name, text, language, true);
        if (!this.parsed.has(name)) {
          const original = saved.get(name) ?? ts.sys.readFile(name);
          const isThere = original !== undefined;
          this.parsed.set(
            name,
            isThere ? ts.createSourceFile(name, original, language, true) : undefined,
          );
        }
        return this.parsed.get(name);
      },
    } satisfies ts.CompilerHost & { useSourceOfProjectReferenceRedirect: unknown };
    const { fileNames = [], projectReferences } = this.config?.parsed ?? {};
    const rootNames = [...new Set([...fileNames, ...saved.keys()])];
    return ts.createProgram({ rootNames, options: this.options, projectReferences, host });
  }

  /** The package that `file` can import the runtime from. One that it imports already comes first. */
  runtimeFor(file: ts.SourceFile): string | undefined {
    const imported = RUNTIMES.filter((name) => importsFrom(file, name).length > 0);
    return [...imported, ...RUNTIMES].find(
      (name) => ts.resolveModuleName(name, file.fileName, this.options, this.host).resolvedModule,
    );
  }
}

function refusal(path: string, why: string): UsageError {
  return new UsageError(`rangefuse: cannot migrate ${path}: ${why}`);
}

/** Finds the tsconfig of each file: the nearest, or one that this references if that has the file. */
export class Projects {
  private readonly configs = new Map<string, Config[]>();
  private readonly projects = new Map<string | undefined, Project>();
  private readonly given?: string;

  constructor(tsconfig?: string) {
    if (tsconfig === undefined) return;
    this.given = absolute(tsconfig, ts.sys.directoryExists(tsconfig) ? 'tsconfig.json' : '');
    if (!ts.sys.fileExists(this.given))
      throw new UsageError(`rangefuse: cannot find ${this.given}`);
  }

  /** The source files that `path` names. Of a folder, those that a tsconfig leaves out do not count. */
  sourcesAt(path: string): string[] {
    if (!ts.sys.directoryExists(path)) {
      if (!ts.sys.fileExists(path)) throw refusal(path, 'there is no such file or folder');
      if (!EXTENSIONS.some((extension) => path.endsWith(extension))) {
        throw refusal(path, 'it is not a TypeScript or JavaScript file');
      }
      return [absolute(path)];
    }
    const found = ts.sys.readDirectory(absolute(path), EXTENSIONS, undefined, ['**/*']);
    const sources = found.filter((file) => {
      const config = this.configOf(file);
      return !DECLARATION.test(file) && (!config || config.parsed.fileNames.includes(file));
    });
    if (sources.length === 0)
      throw refusal(path, 'it has no source file that its tsconfig includes');
    return sources;
  }

  add(file: SavedFile): void {
    const config = this.configOf(file.path);
    const project = this.projects.get(config?.path) ?? new Project(config);
    this.projects.set(config?.path, project);
    project.files.push(file);
  }

  /** Gives each project once and forgets it, since its programs are large. */
  *take(): Generator<Project> {
    for (const [path, project] of this.projects) {
      this.projects.delete(path);
      yield project;
    }
  }

  private configOf(file: string): Config | undefined {
    const nearest = this.given ?? findUp(dirname(file), 'tsconfig.json');
    if (!nearest) return undefined;
    const configs = this.configs.get(nearest) ?? this.read(absolute(nearest));
    this.configs.set(nearest, configs);
    return configs.find(({ parsed }) => parsed.fileNames.includes(file)) ?? configs.at(-1);
  }

  private read(path: string): Config[] {
    const { error } = ts.readConfigFile(path, ts.sys.readFile);
    if (!error) return readConfigs(ts, [path]);
    const why = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    throw new UsageError(`rangefuse: cannot read ${path}: ${why}`);
  }
}
