import type { Compiled } from '../compiler/messages.js';
import type { RunMessage, Verdict } from '../runner/messages.js';
import { chartRows } from './chart.js';
import { byId } from './dom.js';
import { runInWorker } from './runner-client.js';

type Tone = 'quiet' | 'good' | 'bad';

function sentenceOf({ agree, threw }: Verdict): string {
  if (!agree) return 'Fused and unfused differ. Unless the code reads the clock, please report it.';
  return threw ? 'Fused and unfused agree: both throw.' : 'Fused and unfused agree.';
}

/** One run at a time, with its result and its chart. All that a program gives is shown as text. */
export class RunPane {
  private current?: AbortController;

  get isRunning(): boolean {
    return this.current !== undefined;
  }

  async run(compiling: Promise<Compiled>): Promise<void> {
    this.clear();
    const controller = new AbortController();
    const { signal } = controller;
    this.setCurrent(controller);
    this.say('quiet', 'Waiting for the compiler…');
    byId('race').textContent = '';
    byId('results').scrollIntoView({ block: 'nearest' });
    try {
      const { output, problem } = await compiling;
      signal.throwIfAborted();
      if (problem || !output) throw new Error(`Not run. ${problem?.message}`);
      this.say('quiet', 'Running…');
      await runInWorker(output.program, signal, (message) => this.receive(message));
    } catch (error) {
      if (!signal.aborted) this.fail((error as Error).message);
    } finally {
      if (!signal.aborted) this.setCurrent(undefined);
    }
  }

  stop(): void {
    this.abort();
    this.fail('Stopped.');
  }

  clear(): void {
    this.abort();
    for (const id of ['printed', 'result', 'chart']) byId(id).replaceChildren();
    this.say('quiet', 'Press Run to see what the code returns, fused and unfused.');
    byId('race').textContent = 'Run also times both, against any other exported function.';
    byId('results').dataset.state = 'empty';
  }

  /** The code has changed since the run. */
  markStale(): void {
    const { dataset } = byId('results');
    if (dataset.state === 'current') dataset.state = 'stale';
  }

  private abort(): void {
    this.current?.abort();
    this.setCurrent(undefined);
  }

  private setCurrent(controller: AbortController | undefined): void {
    this.current = controller;
    byId('run').textContent = controller ? 'Stop' : 'Run';
    if (controller) byId('results').dataset.state = 'current';
  }

  private say(tone: Tone, text: string): void {
    Object.assign(byId('verdict'), { className: tone, textContent: text });
  }

  private fail(message: string): void {
    this.say('bad', message);
    byId('race').textContent = 'Not timed.';
  }

  private receive(message: RunMessage): void {
    switch (message.type) {
      case 'print':
        byId('printed').append(`${message.line}\n`);
        break;
      case 'verdict': {
        const { result, agree, threw, unfused } = message.verdict;
        this.say(agree && !threw ? 'good' : 'bad', sentenceOf(message.verdict));
        byId('result').textContent = agree ? result : `${result}\n\nUnfused:\n${unfused}`;
        byId('result').classList.toggle('lines', result.includes('\n'));
        byId('race').textContent = 'Timing…';
        break;
      }
      case 'times':
        byId('chart').replaceChildren(...chartRows(message.times));
        byId('race').textContent = 'Median time of a call, in this browser.';
        break;
      case 'untimed':
        byId('race').textContent = message.why;
        break;
    }
  }
}
