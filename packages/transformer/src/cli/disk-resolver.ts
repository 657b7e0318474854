import type { CompilerOptions, ModuleResolutionCache, ResolvedModuleFull } from 'typescript';
import ts from '../hosts/shared/own-compiler.cjs';

/** Resolves imports as a tsconfig says. It remembers what it has read, so it serves one build. */
export class DiskResolver {
  private readonly options: CompilerOptions;
  private readonly cache: ModuleResolutionCache;

  constructor(options: CompilerOptions) {
    this.options = { ...options, traceResolution: false };
    this.cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, this.options);
  }

  resolve(specifier: string, importer: string): ResolvedModuleFull | undefined {
    const { options, cache } = this;
    const manifests = cache.getPackageJsonInfoCache();
    const mode = ts.getImpliedNodeFormatForFile(importer, manifests, ts.sys, options);
    const found = ts.resolveModuleName(
      specifier,
      importer,
      options,
      ts.sys,
      cache,
      undefined,
      mode,
    );
    return found.resolvedModule;
  }
}
