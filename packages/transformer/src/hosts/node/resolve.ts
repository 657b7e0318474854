// A loader such as tsx that is registered after us resolves before us, and cannot be asked.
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

/**
 * The file that an import names, given what Node has `found`. What Node cannot find is resolved as
 * TypeScript does: `./a.js` for `a.ts`, no extension, and `paths`.
 */
export function settle(
  found: string | undefined,
  specifier: string,
  importer: string,
): string | undefined {
  if (found) {
    // With both `a.js` and `a.ts`, Node takes the first and tsx the second.
    const twin = found.replace(/js(x?)$/, 'ts$1');
    return twin !== found && /tsx?$/.test(importer) && existsSync(twin) ? undefined : found;
  }
  const fileExists = (file: string): boolean => !/\.d\.[cm]?ts$/.test(file) && existsSync(file);
  const host = { ...ts.sys, fileExists };
  const { resolvedModule } = ts.resolveModuleName(specifier, importer, optionsFor(importer), host);
  return resolvedModule?.resolvedFileName;
}
