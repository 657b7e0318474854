// Follows imports through the files of a program, as its compiler resolved them.

import type { Program, ResolvedModuleWithFailedLookupLocations, SourceFile } from 'typescript';
import { exportsOf } from '../../barrels/es-module.js';
import type { Exports, Module, Request } from '../../barrels/exports.js';
import { drive, Follower } from '../../barrels/follow.js';
import type { Inlining } from '../../barrels/inliner.js';
import type { Meanings } from '../../recognise/imports.js';
import { type Compiler, useCompiler } from '../../syntax/compiler.js';

/** TypeScript 5.9 and 6 have this method without declaring it. */
interface Resolving {
  forEachResolvedModule(
    visit: (resolution: ResolvedModuleWithFailedLookupLocations, specifier: string) => void,
    file: SourceFile,
  ): void;
}

/** A watcher keeps the files that have not changed, and with them these. */
const exportsByFile = new WeakMap<SourceFile, Exports>();

/** An incremental build under ts-patch makes a transformer for each file, of the same program. */
const byProgram = new WeakMap<Program, Map<string, ProgramBarrels>>();

export class ProgramBarrels {
  private readonly resolutions = new Map<string, Map<string, SourceFile | undefined>>();
  private readonly meanings = new Map<SourceFile, Meanings>();

  static of(
    ts: Compiler,
    program: Program,
    listed: readonly string[],
    inlining: Inlining,
  ): ProgramBarrels {
    const known = byProgram.get(program) ?? new Map<string, ProgramBarrels>();
    const key = JSON.stringify([listed, inlining]);
    const barrels =
      known.get(key) ?? new ProgramBarrels(ts, program, new Follower(listed, inlining));
    byProgram.set(program, known.set(key, barrels));
    return barrels;
  }

  private constructor(
    private readonly ts: Compiler,
    private readonly program: Program,
    private readonly follower: Follower,
  ) {}

  meaningsOf(file: SourceFile): Meanings {
    useCompiler(this.ts);
    const meanings =
      this.meanings.get(file) ??
      drive(this.follower.meaningsOf(file, file.fileName), (request) => this.open(request));
    this.meanings.set(file, meanings);
    return meanings;
  }

  /** The modules that were read on the way to the runtime, by the calls of `meaningsOf` so far. */
  crossed(): SourceFile[] {
    return [...this.follower.crossed].flatMap((name) => this.program.getSourceFile(name) ?? []);
  }

  private open({ specifier, importer }: Request): Module | undefined {
    const file = this.resolutionsOf(importer).get(specifier);
    if (!file) return undefined;
    const exports = exportsByFile.get(file) ?? exportsOf(file);
    exportsByFile.set(file, exports);
    return { file: file.fileName, exports };
  }

  private resolutionsOf(importer: string): Map<string, SourceFile | undefined> {
    const { program } = this;
    const known = this.resolutions.get(importer);
    if (known) return known;
    const files = new Map<string, SourceFile | undefined>();
    const file = program.getSourceFile(importer);
    if (file) {
      (program as Program & Resolving).forEachResolvedModule(({ resolvedModule }, specifier) => {
        files.set(
          specifier,
          resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName),
        );
      }, file);
    }
    this.resolutions.set(importer, files);
    return files;
  }
}
