import type { Optimize, Trace } from '../compiler/messages.js';
import { Compiler } from './compiler-client.js';
import { byId } from './dom.js';
import { LoopPane } from './loop-pane.js';
import { RunPane } from './run-pane.js';
import { SourcePane } from './source-pane.js';
import { Workspace } from './workspace.js';

const PAUSE_MS = 150;

const compiler = new Compiler();
const source = new SourcePane({ edit: edited, move: followCursor });
const loop = new LoopPane((position) => source.goTo(position));
const results = new RunPane((line) => source.goToLine(line));
const workspace = new Workspace(load);
const mode = byId<HTMLFormElement>('optimize').elements.namedItem('optimize') as RadioNodeList;
const optimize = (): Optimize => mode.value as Optimize;

/** Counts changes, so that an answer about older code is known as such. */
let version = 0;
let compileTimer: number | undefined;
let isCompiling = false;
let traces: readonly Trace[] = [];

function compileSoon(): void {
  clearTimeout(compileTimer);
  compileTimer = setTimeout(compile, PAUSE_MS);
}

function invalidate(): void {
  version++;
  traces = [];
  byId('output').ariaBusy = 'true';
  compileSoon();
}

function load(code: string, optimizeFor: Optimize): void {
  source.load(code);
  mode.value = optimizeFor;
  results.clear();
  loop.rewind();
  invalidate();
}

function edited(): void {
  workspace.edit(source.text);
  results.markStale();
  invalidate();
}

function switchedMode(): void {
  workspace.setOptimize(optimize());
  results.markStale();
  invalidate();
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

byId('optimize').addEventListener('change', switchedMode);
byId('run').addEventListener('click', run);
addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
});

workspace.start();
