import type { RunMessage, RunRequest } from '../runner/messages.js';

const LIMIT_SECONDS = 5;
const LOAD_FAILED = 'runner.js could not be loaded. Press Run to try again.';

// A worker made from a blob inherits the page's content security policy, which allows no request
// to another host. One loaded from its own address would have none.
const loader = `import ${JSON.stringify(new URL('runner.js', import.meta.url))};`;
const loaderUrl = URL.createObjectURL(new Blob([loader], { type: 'text/javascript' }));

function stuck(rival: string | undefined): Error {
  const awaited = rival ? `a result from ${rival}` : 'a result';
  return new Error(
    `Stopped after ${LIMIT_SECONDS} seconds without ${awaited}. Is there an endless loop?`,
  );
}

/**
 * Runs a program in a fresh worker, which is ended when it is done, stuck or aborted.
 * Rejects with a message for the user, or with the reason of the signal.
 */
export function runInWorker(
  request: RunRequest,
  signal: AbortSignal,
  report: (message: RunMessage) => void,
): Promise<void> {
  const worker = new Worker(loaderUrl, { type: 'module' });
  const { port1, port2 } = new MessageChannel();
  let watchdog: number | undefined;
  return new Promise<void>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(LOAD_FAILED));
    };
    port1.onmessage = ({ data }: MessageEvent<RunMessage>) => {
      if (data.type === 'progress') {
        clearTimeout(watchdog);
        watchdog = setTimeout(() => reject(stuck(data.rival)), LIMIT_SECONDS * 1000);
      }
      report(data);
      if (data.type === 'times' || data.type === 'untimed') resolve();
      if (data.type === 'failed') reject(new Error(data.why));
    };
    worker.postMessage(request, [port2]);
  }).finally(() => {
    clearTimeout(watchdog);
    port1.onmessage = null;
    port1.close();
    worker.terminate();
  });
}
