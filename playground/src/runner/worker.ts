import { asyncUrlOf } from '../async-runtime.js';
import type { RunMessage, RunRequest } from './messages.js';
import { observe } from './observe.js';
import { redirectConsole } from './printer.js';
import { uncaught, withLine } from './throws.js';
import { time } from './timing.js';
import { verdictOf } from './verdict.js';

type Send = (message: RunMessage) => void;

/** Loading it first keeps a failure or a delay from being blamed on the user's code. */
async function loadsRuntime(url: string): Promise<boolean> {
  const runtime = await import(url).catch(() => undefined);
  return typeof runtime?.pipe === 'function';
}

async function run(request: RunRequest, send: Send): Promise<RunMessage> {
  const asyncUrl = asyncUrlOf(request.runtimeUrl);
  for (const url of [
    request.runtimeUrl,
    ...(request.unfused.code.includes(asyncUrl) ? [asyncUrl] : []),
  ]) {
    if (await loadsRuntime(url)) continue;
    const file = url.slice(url.lastIndexOf('/') + 1);
    return { type: 'failed', why: `${file} could not be loaded. Press Run to try again.` };
  }
  const progress = (rival?: string): void => send({ type: 'progress', rival });
  progress();
  const fused = await observe(request.fused, (line) => send({ type: 'print', line }));
  progress();
  const unfused = await observe(request.unfused);
  send({ type: 'verdict', verdict: verdictOf(fused, unfused) });
  redirectConsole(() => {});
  return time(request, fused, unfused, progress);
}

// Answers go through a port, which the user's code cannot reach as it can `postMessage`.
function start({ data, ports: [port] }: MessageEvent<RunRequest>): void {
  const send: Send = port.postMessage.bind(port);
  const fail = (error: unknown): void => {
    send({ type: 'failed', why: withLine(uncaught(error), error) });
  };
  // A throw in a timer arrives here. If it reached the page, it would look like a failure to load.
  globalThis.onerror = (_message, _url, _line, _column, error) => {
    fail(error);
    return true;
  };
  run(data, send).then(send, fail);
}

addEventListener('message', start, { once: true });
