import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished, vi } from 'vitest';

export interface Result {
  status: number | null;
  stdout: string;
  /** Both streams, without colours. */
  output: string;
}

/** What a user's shell would not have. `NODE_PATH` would lead back into the checkout. */
const OURS =
  /^(NODE_PATH|NODE_ENV|(FORCE|NO)_COLOR|TEST|VITEST.*|npm_config_(local_prefix|loglevel))$/;

const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OURS.test(name)),
);

const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1', DO_NOT_TRACK: '1' };

/** Where a command runs, and with which further variables. */
export interface Place {
  path: string;
  env?: Record<string, string>;
}

function start(place: Place, command: string, args: string[]) {
  const env = { ...inherited, ...NO_TELEMETRY, ...place.env };
  const child = spawn(command, args, { cwd: place.path, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const seen = { stdout: '', both: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    seen.stdout += text;
    seen.both += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    seen.both += text;
  });
  return { child, seen };
}

export async function run(place: Place, command: string, ...args: string[]): Promise<Result> {
  const { child, seen } = start(place, command, args);
  const [status] = await once(child, 'close');
  return { status, stdout: seen.stdout, output: stripVTControlCharacters(seen.both) };
}

/** Gives the standard output of a command that must succeed. */
export async function succeed(place: Place, command: string, ...args: string[]): Promise<string> {
  const { status, stdout, output } = await run(place, command, ...args);
  if (status !== 0) throw new Error(`${[command, ...args].join(' ')} gave ${status}:\n${output}`);
  return stdout;
}

/** Starts a compiler in watch mode. The function that it gives waits for the next build's output. */
export function watch(place: Place, command: string, ...args: string[]): () => Promise<string> {
  const { child, seen } = start(place, command, args);
  onTestFinished(() => void child.kill());
  return () =>
    vi.waitFor(
      () => {
        const [build] = /^.*?Watching for file changes/s.exec(seen.both) ?? [];
        if (!build) throw new Error(`No build has ended. The output so far:\n${seen.both}`);
        seen.both = seen.both.slice(build.length);
        return build;
      },
      { timeout: 100_000 },
    );
}
