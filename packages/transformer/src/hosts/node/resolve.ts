// A loader such as tsx that is registered after us resolves before us, and cannot be asked.
import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { loadEngine } from '../bundler/load-engine.js';

/** The file that an import names, given what Node has `found`. */
export function settle(
  found: string | undefined,
  specifier: string,
  importer: string,
): string | undefined {
  if (!found) {
    return isBuiltin(specifier) ? undefined : loadEngine().resolveAsTypeScript(specifier, importer);
  }
  // With both `a.js` and `a.ts`, Node takes the first and tsx the second.
  const twin = found.replace(/js(x?)$/, 'ts$1');
  return twin !== found && /tsx?$/.test(importer) && existsSync(twin) ? undefined : found;
}
