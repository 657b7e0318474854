import type { Compiled } from '../compiler/messages.js';
import type { Outcome, RunMessage, Verdict } from '../runner/messages.js';
import { chartRows } from './chart.js';
import { runtimeUrl } from './compiler-client.js';
import { button, byId, element } from './dom.js';
import { runInWorker } from './runner-client.js';

type Tone = 'quiet' | 'good' | 'warn' | 'bad';

const list = new Intl.ListFormat('en');

function headlineOf({ kind, subjects }: Verdict): [Tone, string] {
  switch (kind) {
    case 'agree':
      return ['good', `Fused and unfused agree on ${list.format(subjects)}.`];
    case 'nothing compared':
      return ['warn', 'Nothing was compared.'];
    case 'both throw':
      return ['bad', 'Fused and unfused both throw.'];
    case 'differ':
      return [
        'bad',
        'Fused and unfused differ. Unless the code reads the clock, please report it.',
      ];
  }
}

function say(id: 'verdict' | 'race', tone: Tone, text: string): void {
  Object.assign(byId(id), { className: tone, textContent: text });
}

/** One run at a time, with its result and its chart. All that a program gives is shown as text. */
export class RunPane {
  private current?: AbortController;
  private hasVerdict = false;

  constructor(private readonly goToLine: (line: number) => void) {
    byId('stop').addEventListener('click', () => {
      this.abort();
      this.fail('Stopped.');
    });
  }

  /** Replaces any run that is under way. */
  async run(compiling: Promise<Compiled>): Promise<void> {
    this.clear();
    const controller = new AbortController();
    const { signal } = controller;
    this.setCurrent(controller);
    say('verdict', 'quiet', 'Waiting for the compiler…');
    say('race', 'quiet', '');
    this.reveal();
    try {
      const { output, problem } = await compiling;
      signal.throwIfAborted();
      if (!output) throw new Error(`Not run. ${problem?.message}`);
      say('verdict', 'quiet', 'Loading the runtime…');
      const request = { ...output.programs, runtimeUrl };
      await runInWorker(request, signal, (message) => this.receive(message));
    } catch (error) {
      if (!signal.aborted) this.fail((error as Error).message);
    }
    if (signal.aborted) return;
    this.setCurrent(undefined);
    this.reveal();
  }

  clear(): void {
    this.abort();
    this.hasVerdict = false;
    for (const id of ['printed', 'result', 'notes', 'chart']) byId(id).replaceChildren();
    say('verdict', 'quiet', 'Press Run to see what the code returns, fused and unfused.');
    say('race', 'quiet', 'Run also times both, against any other exported function.');
    byId('results').dataset.state = 'empty';
  }

  /** The code has changed since the run. */
  markStale(): void {
    const { dataset } = byId('results');
    if (dataset.state === 'current') dataset.state = 'stale';
  }

  /** On a phone the results lie below the screen. Someone who is typing again is left alone. */
  private reveal(): void {
    if (byId('results').dataset.state === 'stale') return;
    // If not all of it fits, the times come first.
    for (const id of ['results', 'race-pane']) byId(id).scrollIntoView({ block: 'nearest' });
  }

  private abort(): void {
    this.current?.abort();
    this.setCurrent(undefined);
  }

  private setCurrent(controller: AbortController | undefined): void {
    this.current = controller;
    if (document.activeElement === byId('stop')) byId('run').focus({ preventScroll: true });
    byId('stop').hidden = !controller;
    if (controller) byId('results').dataset.state = 'current';
  }

  /** What goes wrong in the race does not undo the verdict. */
  private fail(message: string): void {
    if (this.hasVerdict) say('race', 'bad', message);
    else {
      say('verdict', 'bad', message);
      say('race', 'quiet', 'Not timed.');
    }
  }

  private describe({ text, line }: Outcome): (Node | string)[] {
    return line ? [text, button(`Line ${line}`, () => this.goToLine(line))] : [text];
  }

  private showVerdict(verdict: Verdict): void {
    const { fused, unfused, notes } = verdict;
    this.hasVerdict = true;
    say('verdict', ...headlineOf(verdict));
    const other = unfused ? ['\n\nUnfused:\n', ...this.describe(unfused)] : [];
    byId('result').replaceChildren(...(fused.text ? this.describe(fused) : []), ...other);
    byId('result').classList.toggle('lines', fused.text.includes('\n'));
    byId('notes').replaceChildren(...notes.map((note) => element('li', '', note)));
    say('race', 'quiet', 'Timing…');
  }

  private receive(message: RunMessage): void {
    switch (message.type) {
      case 'progress':
        if (!this.hasVerdict) say('verdict', 'quiet', 'Running…');
        break;
      case 'print':
        byId('printed').append(`${message.line}\n`);
        break;
      case 'verdict':
        this.showVerdict(message.verdict);
        break;
      case 'times':
        byId('chart').replaceChildren(...chartRows(message.lanes));
        say('race', 'quiet', 'Median time of a call, in this browser.');
        break;
      case 'untimed':
        say('race', 'quiet', message.why);
        break;
    }
  }
}
