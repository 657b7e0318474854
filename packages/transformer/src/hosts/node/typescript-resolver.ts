import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { CompilerOptions } from 'typescript';
import ts from '../shared/own-compiler.cjs';

const configs = new Map<string | undefined, CompilerOptions>();

function optionsFor(importer: string): CompilerOptions {
  const file = ts.findConfigFile(dirname(importer), ts.sys.fileExists);
  let options = configs.get(file);
  if (options) return options;
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  const own = file ? ts.getParsedCommandLineOfConfigFile(file, {}, host)?.options : {};
  const { Preserve: module } = ts.ModuleKind;
  options = { ...own, module, moduleResolution: ts.ModuleResolutionKind.Bundler, allowJs: true };
  configs.set(file, options);
  return options;
}

/** Finds `a.ts` for `./a.js`, a file without its extension, and what `paths` names. */
export function resolveAsTypeScript(specifier: string, importer: string): string | undefined {
  const fileExists = (file: string): boolean => !/\.d\.[cm]?ts$/.test(file) && existsSync(file);
  const host = { ...ts.sys, fileExists };
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, optionsFor(importer), host);
  return resolvedModule?.resolvedFileName;
}
