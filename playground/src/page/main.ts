import type { Optimize, Trace } from '../compiler/messages.js';
import { Compiler } from './compiler-client.js';
import { byId } from './dom.js';
import { LinkError, readLink, writeLink } from './link.js';
import { LoopPane } from './loop-pane.js';
import { examples, Menu } from './menu.js';
import { RunPane } from './run-pane.js';
import { SourcePane } from './source-pane.js';

const PAUSE_MS = 150;

const compiler = new Compiler();
const source = new SourcePane({ edit: edited, move: followCursor });
const loop = new LoopPane((position) => source.goTo(position));
const results = new RunPane();
const menu = new Menu((code) => {
  load(code);
  notify('');
  saveSoon();
});
const mode = byId<HTMLFormElement>('optimize').elements.namedItem('optimize') as RadioNodeList;
const optimize = (): Optimize => mode.value as Optimize;

/** Counts changes, so that an answer about older code is known as such. */
let version = 0;
let isCompiling = false;
let traces: readonly Trace[] = [];

function debounced(action: () => unknown, milliseconds: number): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

const compileSoon = debounced(compile, PAUSE_MS);
// The address follows the code, so that a reload loses nothing. Only Share reports a failure.
const saveSoon = debounced(() => save().catch(() => {}), 3 * PAUSE_MS);

function notify(text: string): void {
  byId('notice').textContent = text;
}

function invalidate(): void {
  version++;
  traces = [];
  byId('output').ariaBusy = 'true';
  compileSoon();
}

function load(code: string): void {
  source.load(code);
  menu.follow(code);
  results.clear();
  loop.rewind();
  invalidate();
}

function edited(): void {
  menu.follow(source.text);
  results.markStale();
  invalidate();
  saveSoon();
}

function followCursor(): void {
  const { cursor } = source;
  const innermost = traces.findLast(({ from, to }) => from <= cursor && cursor <= to);
  // An editor cannot be updated from within its own update.
  queueMicrotask(() => source.highlight(innermost));
  loop.highlight(innermost?.targets ?? []);
}

async function compile(): Promise<void> {
  if (isCompiling) return;
  isCompiling = true;
  const compiled = version;
  try {
    const { output, problem } = await compiler.compile(source.text, optimize());
    if (compiled !== version) return compileSoon();
    source.annotate(output?.chains ?? [], problem);
    if (output) loop.show(output);
    else loop.markStale('The code has an error. The last good output stays until it is mended.');
    traces = output?.traces ?? [];
    followCursor();
  } catch (error) {
    loop.markStale((error as Error).message);
  } finally {
    isCompiling = false;
  }
  byId('output').ariaBusy = 'false';
}

function run(): void {
  void results.run(compiler.compile(source.text, optimize()));
}

async function save(): Promise<void> {
  const example = menu.example?.id;
  const content = example ? { example } : { code: source.text };
  history.replaceState(null, '', await writeLink({ ...content, optimize: optimize() }));
}

async function share(): Promise<void> {
  try {
    await save();
    await navigator.clipboard.writeText(location.href);
    notify('Link copied. It carries the code itself; nothing was uploaded.');
  } catch (error) {
    notify(error instanceof LinkError ? error.message : 'Copy the link from the address bar.');
  }
}

async function openLink(): Promise<void> {
  if (!location.hash) return;
  try {
    const link = await readLink(location.hash);
    const code = 'code' in link ? link.code : examples.find(({ id }) => id === link.example)?.code;
    if (code === undefined) throw new LinkError('This link names an example that is not here.');
    mode.value = link.optimize;
    load(code);
    notify('code' in link ? 'This code came from a link. It runs only when you press Run.' : '');
  } catch (error) {
    notify((error as Error).message);
  }
}

byId('optimize').addEventListener('change', edited);
byId('run').addEventListener('click', () => (results.isRunning ? results.stop() : run()));
byId('share').addEventListener('click', share);
addEventListener('hashchange', openLink);
addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
});

load(examples[0].code);
void openLink();
