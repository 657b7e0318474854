// Finds the file that an import most likely names, without loading TypeScript. It serves the search
// for whether an import can lead to the runtime at all, which must be cheap.
import { realpathSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { resolveExports, resolveImports } from 'resolve-pkg-maps';
import { SCRIPT_PATH } from '../bundler/module-id.js';
import { attempt, readText } from '../shared/files.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs'];
const CONDITIONS = ['import', 'default'];

type Manifest = Record<'exports' | 'imports', Parameters<typeof resolveImports>[0]> & {
  main?: string;
};

function isFile(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) === true;
}

/** `a`, `a.js` and `a/` may each stand for `a.ts` or `a/index.ts`. */
function scriptAt(path: string): string | undefined {
  if (isFile(path)) return path;
  const stems = [path.replace(SCRIPT_PATH, ''), join(path, 'index')];
  return stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension)).find(isFile);
}

/** The nearest folder above `file` that has a `package.json` in its subfolder `within`. */
function packageAbove(file: string, within = '.'): [string, Manifest] | undefined {
  const parent = dirname(file);
  if (parent === file) return undefined;
  const folder = join(parent, within);
  const text = readText(join(folder, 'package.json'));
  return text ? [folder, JSON.parse(text)] : packageAbove(parent, within);
}

/** What `require` does not find in a package: an entry only for `import`, or a TypeScript source. */
function packageTargets(specifier: string, importer: string): string[] {
  const isPrivate = specifier.startsWith('#');
  const [, name = '', entry = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
  const found = packageAbove(importer, isPrivate ? '.' : join('node_modules', name));
  if (!found) return [];
  const [folder, { exports, imports, main = '' }] = found;
  const inFolder = (targets: string[]) => targets.map((path) => join(realpathSync(folder), path));
  if (isPrivate) return inFolder(resolveImports(imports, specifier, CONDITIONS));
  return inFolder(exports ? resolveExports(exports, entry, CONDITIONS) : [entry || main]);
}

/** The resolver remembers each tsconfig that it has read. */
export function roughResolver(): (specifier: string, importer: string) => string | undefined {
  const configs = new Map();

  function aliasTargets(specifier: string, importer: string): string[] {
    const config = getTsconfig(dirname(importer), 'tsconfig.json', configs);
    return (config && createPathsMatcher(config)?.(specifier)) ?? [];
  }

  return (specifier, importer) => {
    if (isBuiltin(specifier)) return undefined;
    const required = attempt(() => createRequire(importer).resolve(specifier));
    if (required) return required;
    if (/^[./]/.test(specifier)) return scriptAt(resolve(dirname(importer), specifier));
    return [aliasTargets, packageTargets]
      .flatMap((targetsOf) => attempt(() => targetsOf(specifier, importer)) ?? [])
      .map(scriptAt)
      .find(Boolean);
  };
}
