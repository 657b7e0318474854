import type { Program } from '../compiler/messages.js';
import { Expander } from './expand.js';
import type { Outcome } from './messages.js';
import { Printer, redirectConsole } from './printer.js';
import { call, type Exports, load } from './program.js';
import { describe, show } from './show.js';
import { Snapshot } from './snapshot.js';
import { kindOf, lineOf, uncaught } from './throws.js';

/** What a program computed. */
interface Result {
  /** What it is, in words: "the return value". None if the program gave nothing. */
  subject?: string;
  /** With its views read. */
  value: unknown;
  /** The whole of `input`, if the default function changed it. */
  changedInput?: string;
}

/** What one version of the program did. */
export interface Observation extends Omit<Result, 'value'> {
  exports: Exports;
  printer: Printer;
  /** What was met in the result. */
  contents: Expander;
  threw: boolean;
  /** The whole result, to compare. */
  described: string;
  outcome: Outcome;
}

async function callDefault(exports: Exports, expander: Expander): Promise<Result> {
  const input = new Snapshot(exports.input);
  const value = await expander.settle(call(exports, 'default'));
  const subject = value === undefined ? undefined : 'the return value';
  if (!input.hasChanged) return { subject, value };
  return { subject, value, changedInput: describe(new Expander('unread').expand(exports.input)) };
}

async function namedValues(exports: Exports, expander: Expander): Promise<Result> {
  const names = Object.keys(exports).filter(
    (name) => name !== 'input' && typeof exports[name] !== 'function',
  );
  if (names.length === 0) return { value: undefined };
  const value: Exports = {};
  for (const name of names) value[name] = await expander.settle(exports[name]);
  return { subject: `the ${names.length > 1 ? 'exports' : 'export'} ${names.join(', ')}`, value };
}

async function resultOf(exports: Exports, expander: Expander): Promise<Result> {
  if (typeof exports.default === 'function') return callDefault(exports, expander);
  if (!('default' in exports)) return namedValues(exports, expander);
  return { subject: 'the default export', value: await expander.settle(exports.default) };
}

/** Loads a program, and calls its default export. Without one, its exports are the result. */
export async function observe(
  program: Program,
  print?: (line: string) => void,
): Promise<Observation> {
  const printer = new Printer(print);
  const contents = new Expander();
  redirectConsole((...values) => printer.print(values));
  try {
    const exports = await load(program);
    const { value, ...result } = await resultOf(exports, contents);
    const outcome = { text: result.subject || 'default' in exports ? show(value) : '' };
    const described = describe(value);
    return { ...result, exports, printer, contents, threw: false, described, outcome };
  } catch (error) {
    const outcome = { text: uncaught(error), line: lineOf(error) };
    return { exports: {}, printer, contents, threw: true, described: kindOf(error), outcome };
  }
}
