// Turns a chain into a `pipe` by small edits, which leave its comments and callbacks in place.
import type MagicString from 'magic-string';
import ts from '../../hosts/shared/own-compiler.cjs';
import type { MethodCall } from '../chains/array-chains.js';
import type { Chain, Rewrite, Step, Twin } from '../chains/chain.js';
import { indentAt, lineEndAt, spansLines, startsLine } from './layout.js';

/** How the file spells an export of the runtime. */
export type Spelling = (name: string) => string;

/** The exports of the runtime that a rewrite uses. */
export function namesOf(rewrite: Rewrite): string[] {
  const names = ['pipe'];
  for (const step of rewrite.steps) {
    if (!step.twin) continue;
    const inPatches = (step.twin.patches ?? []).flatMap(({ imported }) => imported ?? []);
    names.push(step.twin.name, ...inPatches, ...addedAfter(step, rewrite));
  }
  return names;
}

function addedAfter(step: Step, { collected }: Rewrite): string[] {
  return [...(step.twin?.after ?? []), ...(collected.has(step) ? ['toArray'] : [])];
}

/** Replaces the name of a call, and drops its type arguments, which would mean something else. */
function rename(text: MagicString, call: ts.CallExpression, name: ts.Node, to: string): void {
  const end = call.typeArguments ? call.arguments.pos - 1 : name.end;
  text.update(name.getStart(), end, to);
}

function patch(text: MagicString, call: ts.CallExpression, twin: Twin, spell: Spelling): void {
  for (const { start, end, imported, text: rest } of twin.patches ?? []) {
    const content = (imported ? spell(imported) : '') + rest;
    if (start < end) text.update(start, end, content);
    else if (call.arguments.some((each) => each.getStart() === start))
      text.prependRight(start, content);
    else text.appendLeft(start, content);
  }
}

function dotOf(call: MethodCall): number {
  return call.expression.getChildAt(1).getStart();
}

/** As an argument, only a comma expression and a JSDoc cast still need theirs. */
function hasIdleParentheses(source: ts.Expression): boolean {
  if (!ts.isParenthesizedExpression(source) || spansLines(source)) return false;
  const inner = source.expression;
  const isList = ts.isBinaryExpression(inner) && inner.operatorToken.getText() === ',';
  return !isList && !source.getFullText().includes('@type');
}

function writeMethods(text: MagicString, chain: Chain, rewrite: Rewrite, spell: Spelling): void {
  const { node, source } = chain;
  const file = node.getSourceFile();
  const start = node.getStart();
  const calls = rewrite.steps.map((step) => step.node as MethodCall);
  const broken = calls.map(dotOf).find((dot) => startsLine(file, dot));
  const lineEnd = lineEndAt(file, start);
  const gap = broken === undefined ? ' ' : lineEnd + indentAt(file, broken);
  const isTall = broken !== undefined && !spansLines(source);

  if (hasIdleParentheses(source)) {
    text.update(start, start + 1, '').update(source.end - 1, source.end, '');
  }
  const space = /[\w$]/.test(file.text.charAt(start - 1)) ? ' ' : '';
  text.prependRight(start, `${space}${spell('pipe')}(${isTall ? gap : ''}`);

  for (const [at, step] of rewrite.steps.entries()) {
    const call = calls[at];
    const twin = step.twin as Twin;
    const dot = dotOf(call);
    text.appendLeft(call.expression.expression.end, ',');
    text.update(dot, dot + 1, startsLine(file, dot) ? '' : gap);
    rename(text, call, call.expression.name, spell(twin.name));
    patch(text, call, twin, spell);
    for (const name of addedAfter(step, rewrite))
      text.appendLeft(call.end, `,${gap}${spell(name)}()`);
  }
  text.appendLeft(node.end, isTall ? `,${lineEnd}${indentAt(file, start)})` : ')');
}

/** Adds steps after the argument `node`, and after the comment that ends its line. */
function addSteps(text: MagicString, node: ts.Expression, steps: string[]): void {
  const file = node.getSourceFile();
  const start = node.getStart();
  const gap = startsLine(file, start) ? lineEndAt(file, start) + indentAt(file, start) : ' ';
  const [tail, comma] = /^(,?)[ \t]*\/\/.*/.exec(file.text.slice(node.end)) ?? [];
  if (tail === undefined || gap === ' ') {
    text.appendLeft(node.end, steps.map((step) => `,${gap}${step}`).join(''));
    return;
  }
  if (!comma) text.appendLeft(node.end, ',');
  text.appendLeft(node.end + tail.length, gap + steps.join(`,${gap}`) + comma);
}

function writePipe(text: MagicString, { node }: Chain, rewrite: Rewrite, spell: Spelling): void {
  rename(text, node, node.expression, spell('pipe'));
  for (const step of rewrite.steps) {
    if (!step.twin) continue;
    const call = step.node as ts.CallExpression;
    rename(text, call, call.expression, spell(step.twin.name));
    patch(text, call, step.twin, spell);
    const added = addedAfter(step, rewrite).map((name) => `${spell(name)}()`);
    if (added.length > 0) addSteps(text, call, added);
  }
}

/** A chain inside another must be written first. */
export function writeChain(
  text: MagicString,
  chain: Chain,
  rewrite: Rewrite,
  spell: Spelling,
): void {
  (chain.kind === 'array' ? writeMethods : writePipe)(text, chain, rewrite, spell);
}
