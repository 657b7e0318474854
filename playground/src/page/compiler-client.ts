import type { Compiled, CompilerMessage, Optimize } from '../compiler/messages.js';

export const runtimeUrl = new URL('runtime.js', import.meta.url).href;
const LOAD_FAILED = 'The compiler could not be loaded. Reload the page to try again.';

/** The transformer, in its worker. Requests are answered in order, and wait while it loads. */
export class Compiler {
  private readonly worker = new Worker(new URL('compiler.js', import.meta.url), { type: 'module' });
  private last: Promise<unknown> = this.nextMessage();

  constructor() {
    // A failure to load is reported by `compile`, which may be called only afterwards.
    this.last.catch(() => {});
  }

  /** Rejects with a message for the user if the worker does not load. */
  compile(source: string, optimize: Optimize): Promise<Compiled> {
    const answer = this.last.then(() => {
      this.worker.postMessage({ source, optimize, runtimeUrl });
      return this.nextMessage() as Promise<Compiled>;
    });
    this.last = answer;
    return answer;
  }

  private nextMessage(): Promise<CompilerMessage> {
    return new Promise((resolve, reject) => {
      this.worker.onmessage = ({ data }) => resolve(data);
      this.worker.onerror = () => reject(new Error(LOAD_FAILED));
    });
  }
}
