// Builds each package twice, as ES modules and as CommonJS. Plain JavaScript, because it runs
// before anything is compiled, also inside `npm install git+…`.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmod, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { extractHelpers } from './extract-helpers.mjs';

const root = join(import.meta.dirname, '..');
const require = createRequire(import.meta.url);

async function filesIn(folder) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => []);
  return entries.filter((entry) => entry.isFile()).map((file) => join(file.parentPath, file.name));
}

async function inputsOf(cwd) {
  return [
    import.meta.filename,
    ...['tsconfig.base.json', 'package.json', 'pnpm-lock.yaml'].map((name) => join(root, name)),
    ...['tsconfig.json', 'package.json'].map((name) => join(cwd, name)),
    ...(await filesIn(join(cwd, 'src'))).filter((file) => !/\.test(-d)?\.ts$/.test(file)),
  ];
}

async function hashOf(files) {
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`${file}\0`).update(await readFile(file));
  return hash.digest('hex');
}

/** Every plugin needs the operators' names at its start, and should not load the generator for them. */
async function inlineOperatorNames(esm) {
  const file = join(esm, 'barrels/names.js');
  const { OPERATORS } = await import(pathToFileURL(file).href);
  await writeFile(file, `export const OPERATORS = new Set(${JSON.stringify([...OPERATORS])});\n`);
}

/** The module from which all files of a bundle take their helpers. */
async function writeSharedHelpers(dist) {
  const { helpersModule } = await import(
    pathToFileURL(join(dist, 'esm/generate/code/helpers.js')).href
  );
  await writeFile(join(dist, 'cjs/shared-helpers.mjs'), helpersModule());
}

async function deriveCommonJs(esm, cjs) {
  const ts = require('typescript');
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext };
  for (const file of await filesIn(esm)) {
    const name = relative(esm, file);
    // The command runs only as an ES module.
    if (name.startsWith(`cli${sep}`)) continue;
    const text = await readFile(file, 'utf8');
    const isScript = name.endsWith('.js');
    const output = isScript ? ts.transpileModule(text, { compilerOptions }).outputText : text;
    await mkdir(dirname(join(cjs, name)), { recursive: true });
    await writeFile(join(cjs, name), output);
  }
  const sideEffects = ['./hosts/entries/register.js'];
  await writeFile(join(cjs, 'package.json'), JSON.stringify({ type: 'commonjs', sideEffects }));
}

/** Does nothing if the stamp shows that neither the inputs nor the outputs have changed. */
async function build(name) {
  const cwd = join(root, 'packages', name);
  const dist = join(cwd, 'dist');
  const stamp = join(dist, 'stamp');
  const inputs = await hashOf(await inputsOf(cwd));
  const state = async () => {
    const outputs = (await filesIn(dist)).filter((file) => file !== stamp);
    return `${inputs} ${await hashOf(outputs)}\n`;
  };
  if ((await readFile(stamp, 'utf8').catch(() => '')) === (await state())) return;

  await rm(dist, { recursive: true, force: true });
  const tsc = [require.resolve('typescript/lib/tsc.js'), '--outDir', 'dist/esm'];
  await promisify(execFile)(process.execPath, tsc, { cwd });
  if (name === 'transformer') await inlineOperatorNames(join(dist, 'esm'));
  await deriveCommonJs(join(dist, 'esm'), join(dist, 'cjs'));
  if (name === 'transformer') {
    await writeSharedHelpers(dist);
    await chmod(join(dist, 'esm/cli/main.js'), 0o755);
  }
  await writeFile(stamp, await state());
}

try {
  await extractHelpers(root);
  await Promise.all(['runtime', 'transformer'].map(build));
} catch (error) {
  console.error(error.stdout || error);
  process.exitCode = 1;
}
