import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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
  rounds: Record<Variant, BuildTime>[];
}

const tspc = createRequire(import.meta.url).resolve('ts-patch/bin/tspc.js');
// Inside this package, so that the project resolves the runtime and the plugin as a user's would.
const root = fileURLToPath(new URL('../../dist/generated-project/', import.meta.url));

const plugin = { transform: '@rangefuse/transformer/tsc', strict: true };

const plugins = {
  plain: [],
  inline: [plugin],
  import: [{ ...plugin, helpers: 'import' }],
};

export type Variant = keyof typeof plugins;

const variants = Object.keys(plugins) as Variant[];

function writeProject(files: number): void {
  rmSync(root, { recursive: true, force: true });
  mkdirSync(join(root, 'src'), { recursive: true });
  writeFileSync(join(root, 'src', 'model.ts'), model);
  for (const [index, source] of generateModules(files).entries()) {
    writeFileSync(join(root, 'src', `module${index}.ts`), source);
  }
  for (const variant of variants) {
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

function emitted(variant: Variant, files: number): string[] {
  return Array.from({ length: files }, (_, index) =>
    readFileSync(join(root, variant, `module${index}.js`), 'utf8'),
  );
}

/** `strict` fails on a chain left unfused, but not if the plugin never ran or ignored an option. */
function checkOutput(files: number): void {
  const plain = emitted('plain', files);
  for (const variant of ['inline', 'import'] as const) {
    const modules = emitted(variant, files);
    if (modules.some((code, index) => code === plain[index])) {
      throw new Error(`The plugin left a file in ${join(root, variant)} unchanged.`);
    }
    const imports = modules.some((code) => code.includes('@rangefuse/runtime/helpers'));
    if (imports !== (variant === 'import')) {
      throw new Error(
        `The helpers in ${join(root, variant)} are ${imports ? '' : 'not '}imported.`,
      );
    }
  }
}

/** Builds the project once in each way. Each round starts with another of them. */
function timeRound(round: number, execPath: string): Record<Variant, BuildTime> {
  const order = variants.map((_, index) => variants[(round + index) % variants.length]);
  const times = order.map((variant) => [variant, timeBuild(variant, execPath)]);
  return Object.fromEntries(times);
}

export function measureBuildCost(files: number, roundCount: number, execPath: string): BuildCost {
  // ts-patch patches the compiler on first use and caches it, so one small round goes untimed.
  writeProject(1);
  timeRound(0, execPath);

  writeProject(files);
  const rounds = Array.from({ length: roundCount }, (_, round) => {
    showProgress(`build cost: ${files} files, round ${round + 1} of ${roundCount}`);
    return timeRound(round, execPath);
  });
  checkOutput(files);
  rmSync(root, { recursive: true });
  return { files, chains: files * chainsPerFile, rounds };
}
