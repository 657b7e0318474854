import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { showProgress } from '../progress.js';
import { chainsPerFile, generateModules, model } from './project.js';

export interface BuildTime {
  wallMs: number;
  /** The compiler's own figure for the phase in which plugins run. */
  emitMs: number;
}

export interface BuildCost {
  files: number;
  chains: number;
  pairs: Record<Variant, BuildTime>[];
}

const tspc = createRequire(import.meta.url).resolve('ts-patch/bin/tspc.js');
// Inside this package, so that the project resolves the runtime and the plugin as a user's would.
const root = fileURLToPath(new URL('../../dist/generated-project/', import.meta.url));

const plugins = {
  plain: [],
  fused: [{ transform: '@rangefuse/transformer/tsc', strict: true }],
};

type Variant = keyof typeof plugins;

function writeProject(files: number): void {
  rmSync(root, { recursive: true, force: true });
  mkdirSync(join(root, 'src'), { recursive: true });
  writeFileSync(join(root, 'src', 'model.ts'), model);
  for (const [index, source] of generateModules(files).entries()) {
    writeFileSync(join(root, 'src', `module${index}.ts`), source);
  }
  for (const variant of ['plain', 'fused'] as const) {
    const compilerOptions = {
      target: 'ES2022',
      module: 'NodeNext',
      strict: true,
      skipLibCheck: true,
      sourceMap: true,
      types: [],
      rootDir: 'src',
      outDir: variant,
      plugins: plugins[variant],
    };
    writeFileSync(
      join(root, `${variant}.json`),
      JSON.stringify({ compilerOptions, include: ['src'] }),
    );
  }
}

function timeBuild(variant: Variant, execPath: string): BuildTime {
  rmSync(join(root, variant), { recursive: true, force: true });
  const args = ['--max-old-space-size=8192', tspc, '-p', `${variant}.json`, '--diagnostics'];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(execPath, args, { cwd: root, encoding: 'utf8' });
  const wallMs = performance.now() - start;
  const emitSeconds = /^Emit time: +([\d.]+)s/m.exec(stdout)?.[1];
  if (status !== 0 || !emitSeconds)
    throw new Error(`The ${variant} build in ${root} failed:\n${stdout}${stderr}`);
  return { wallMs, emitMs: 1000 * Number(emitSeconds) };
}

/** `strict` fails on a chain left unfused, but not if the plugin never ran. */
function checkRewritten(): void {
  const read = (variant: Variant, file: string): string =>
    readFileSync(join(root, variant, file), 'utf8');
  for (const file of readdirSync(join(root, 'fused'))) {
    if (/^module\d+\.js$/.test(file) && read('fused', file) === read('plain', file)) {
      throw new Error(`The plugin left ${join(root, 'fused', file)} unchanged.`);
    }
  }
}

export function measureBuildCost(files: number, rounds: number, execPath: string): BuildCost {
  // ts-patch patches the compiler on first use and caches it, so one small build goes untimed.
  writeProject(1);
  timeBuild('fused', execPath);

  writeProject(files);
  const pairs: BuildCost['pairs'] = [];
  for (let round = 0; round < rounds; round++) {
    showProgress(`build cost: ${files} files, round ${round + 1} of ${rounds}`);
    const time = (variant: Variant): BuildTime => timeBuild(variant, execPath);
    pairs.push(
      round % 2 === 0
        ? { plain: time('plain'), fused: time('fused') }
        : { fused: time('fused'), plain: time('plain') },
    );
  }
  checkRewritten();
  rmSync(root, { recursive: true });
  return { files, chains: files * chainsPerFile, pairs };
}
