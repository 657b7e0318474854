// Builds each package twice, as ES modules and as CommonJS. Plain JavaScript, because it runs
// before anything is compiled, also inside `npm install git+…`.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmod, copyFile, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { bundleTransformer } from './bundle-transformer.mjs';
import { extractHelpers } from './extract-helpers.mjs';

const root = join(import.meta.dirname, '..');
const require = createRequire(import.meta.url);

async function filesIn(folder) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch(() => []);
  return entries.filter((entry) => entry.isFile()).map((file) => join(file.parentPath, file.name));
}

async function inputsOf(cwd) {
  return [
    ...(await filesIn(import.meta.dirname)),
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

/** Gives the CommonJS build the declarations, and the modules that are CommonJS already. */
async function startCommonJs(dist) {
  const [esm, cjs] = [join(dist, 'esm'), join(dist, 'cjs')];
  for (const file of await filesIn(esm)) {
    const name = relative(esm, file);
    // The command runs only as an ES module.
    if (name.startsWith(`cli${sep}`) || name.startsWith(`migrate${sep}`)) continue;
    await mkdir(dirname(join(cjs, name)), { recursive: true });
    if (!name.endsWith('.js')) await copyFile(file, join(cjs, name));
  }
  const sideEffects = ['./hosts/entries/register.js'];
  await writeFile(join(cjs, 'package.json'), JSON.stringify({ type: 'commonjs', sideEffects }));
}

/** The runtime keeps a file for each module, so that a bundler can leave out most of them. */
async function finishRuntime(dist, modules) {
  const ts = require('typescript');
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext };
  for (const file of modules) {
    const { outputText } = ts.transpileModule(await readFile(file, 'utf8'), { compilerOptions });
    await writeFile(join(dist, 'cjs', relative(join(dist, 'esm'), file)), outputText);
  }
}

async function finishTransformer(dist, modules) {
  await inlineOperatorNames(join(dist, 'esm'));
  await writeSharedHelpers(dist);
  const { exports } = JSON.parse(await readFile(join(dist, '../package.json'), 'utf8'));
  const exported = Object.values(exports).flatMap(
    (it) => it.import?.replace('./dist/esm/', '') ?? [],
  );
  await bundleTransformer(dist, modules, exported);
  await chmod(join(dist, 'esm/cli/main.js'), 0o755);
}

/** Does nothing if the stamp shows that neither the inputs nor the outputs have changed. */
async function build(name, finish) {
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
  const modules = (await filesIn(dist)).filter((file) => file.endsWith('.js'));
  await startCommonJs(dist);
  await finish(dist, modules);
  await writeFile(stamp, await state());
}

try {
  await extractHelpers(root);
  await Promise.all([build('runtime', finishRuntime), build('transformer', finishTransformer)]);
} catch (error) {
  console.error(error.stdout || error);
  process.exitCode = 1;
}
