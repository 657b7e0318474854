// Follows imports through the files on the disk, resolved as the project's tsconfig says. It serves
// `explain` and TypeScript 7, which have no program of ours.
import type { CompilerOptions } from 'typescript';
import type { Module, Request } from '../barrels/exports.js';
import { drive, Follower } from '../barrels/follow.js';
import ts from '../hosts/shared/own-compiler.cjs';
import { exportsOfText } from '../hosts/text/barrels.js';
import { SCRIPT_EXTENSION, tryParse } from '../hosts/text/parse.js';
import type { Meanings } from '../recognise/imports.js';
import { useCompiler } from '../syntax/compiler.js';
import { DiskResolver } from './disk-resolver.js';

/** It remembers what it has read, so it must not outlive a build. */
export class DiskBarrels {
  private readonly follower: Follower;
  private readonly resolver: DiskResolver;
  private readonly modules = new Map<string, Module | undefined>();

  constructor(options: CompilerOptions, listed: readonly string[]) {
    this.follower = new Follower(listed, 'lean');
    this.resolver = new DiskResolver(options);
  }

  meaningsOf(text: string, path: string): Meanings {
    useCompiler(ts);
    const file = tryParse(text, path);
    return file ? drive(this.follower.meaningsOf(file, path), (request) => this.open(request)) : {};
  }

  private open({ specifier, importer }: Request): Module | undefined {
    const file = this.resolver.resolve(specifier, importer)?.resolvedFileName;
    if (!file || !SCRIPT_EXTENSION.test(file)) return undefined;
    if (!this.modules.has(file)) {
      const text = ts.sys.readFile(file);
      const exports = text === undefined ? undefined : exportsOfText(text, file);
      this.modules.set(file, exports && { file, exports });
    }
    return this.modules.get(file);
  }
}
