// Builds each package twice, as ES modules and as CommonJS. Plain JavaScript, because it runs
// before anything is compiled, also inside `npm install git+…`.
import { execFile } from 'node:child_process';
import { rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js');
const formats = {
  esm: [],
  cjs: ['--module', 'commonjs', '--moduleResolution', 'bundler', '--noCheck'],
};

async function build(name) {
  const cwd = fileURLToPath(new URL(`../packages/${name}/`, import.meta.url));
  await rm(`${cwd}dist`, { recursive: true, force: true });
  for (const [format, flags] of Object.entries(formats)) {
    const args = [tsc, '--outDir', `dist/${format}`, ...flags];
    await promisify(execFile)(process.execPath, args, { cwd });
  }
  await writeFile(`${cwd}dist/cjs/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
}

try {
  await Promise.all(['runtime', 'transformer'].map(build));
} catch (error) {
  console.error(error.stdout || error);
  process.exitCode = 1;
}
