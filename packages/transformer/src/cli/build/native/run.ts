// `rangefuse build` on TypeScript 7, whose compiler takes no transformer. Its own `tsc` builds the
// sources as they are, which settles the diagnostics, the declarations and which files are written.
// The JavaScript of each source with a chain is then written again, from the fused text.
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { type Options, UsageError } from '../../../options.js';
import { isCompiling, type Request } from '../request.js';
import { compile, type Native, type Output } from './compile.js';
import { loadEmitter } from './emit.js';
import { watch } from './watch.js';

function tscOf(load: NodeJS.Require): Native['tsc'] {
  const manifest = load.resolve('typescript/package.json');
  const script = join(dirname(manifest), load(manifest).bin.tsc);
  return (args, output: Output) => {
    // Through a pipe, tsc cannot see that its output ends in a terminal.
    const colour = output === 'pipe' && process.stdout.isTTY && { FORCE_COLOR: '1' };
    const { status, signal, error, stdout } = spawnSync(process.execPath, [script, ...args], {
      stdio: ['inherit', output, 'inherit'],
      env: { ...process.env, ...colour },
      encoding: 'utf8',
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    if (status === null) throw new UsageError(`rangefuse: tsc did not finish: ${error ?? signal}`);
    return { status, text: stdout ?? '' };
  };
}

/** Gives the exit code. A watcher keeps the process alive after that. */
export async function runNative(
  load: NodeJS.Require,
  request: Request,
  flags: Options,
): Promise<number> {
  const tsc = tscOf(load);
  if (!isCompiling(request) || request.configs.length === 0) {
    return tsc(request.args, 'inherit').status;
  }
  const native: Native = { tsc, emit: await loadEmitter(load), flags };
  return request.options.watch ? watch(native, request) : compile(native, request).status;
}
