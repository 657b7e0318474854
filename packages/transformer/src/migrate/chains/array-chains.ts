import ts from '../../hosts/shared/own-compiler.cjs';
import type { Context } from '../facts/context.js';
import { conflict, effectOfCalling, effectOfEvaluating } from '../facts/effects.js';
import { mayHaveHoles } from '../facts/holes.js';
import { isFresh } from '../facts/known-calls.js';
import { isArray } from '../facts/types.js';
import { Refusal } from '../reasons.js';
import { ARRAY_RULES } from './array-twins.js';
import type { Chain, Rewrite, Step } from './chain.js';
import { changesSource, lazinessShows } from './laziness.js';
import { type Rule, stepOf } from './twins.js';

export type MethodCall = ts.CallExpression & { expression: ts.PropertyAccessExpression };

/** The methods after which a chain cannot go on, even if they happen to give an array. */
const ENDS_CHAIN = /^(find|findLast|reduce)$/;

function isArrayCall(context: Context, node: ts.Node): node is MethodCall {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const { name, expression } = node.expression;
  if (!ARRAY_RULES.has(name.text)) return false;
  return isArray(context, context.typeOf(expression).getNonNullableType());
}

function continues(context: Context, node: ts.Node): node is MethodCall {
  return isArrayCall(context, node) && !ENDS_CHAIN.test(node.expression.name.text);
}

function stepsOf(context: Context, calls: MethodCall[]): Step[] | Refusal {
  const steps: Step[] = [];
  for (const call of calls) {
    const { name, expression: receiver } = call.expression;
    const args = call.arguments;
    if (args.some(ts.isSpreadElement)) return new Refusal('differs', call);
    if (/^(sort|reverse)$/.test(name.text) && !isFresh(context, receiver)) {
      return new Refusal('mutates', call);
    }
    const use = { context, call, args, input: context.typeOf(receiver) };
    const twin = (ARRAY_RULES.get(name.text) as Rule)(use);
    if (typeof twin === 'string') return new Refusal(twin, call);
    steps.push(stepOf(use, twin));
  }
  return steps;
}

/** `pipe` evaluates the arguments of all steps before it runs the first. */
function argumentOrderShows(context: Context, before: Step[], call: MethodCall): boolean {
  const effect = effectOfEvaluating(context, call.arguments);
  return before.some((step) => {
    const args = (step.node as MethodCall).arguments;
    const earlier = step.twin?.name === 'sort' ? effectOfCalling(context, args) : step.effect;
    return conflict({ ...earlier, reads: true }, effect);
  });
}

function rewritesOf(context: Context, calls: MethodCall[]): Rewrite[] | Refusal {
  const source = calls[0].expression.expression;
  const optional = calls.find(ts.isOptionalChain);
  if (optional) return new Refusal('optional', optional);
  if (mayHaveHoles(context, source)) return new Refusal('holes', source);
  const steps = stepsOf(context, calls);
  if (steps instanceof Refusal) return steps;

  let start = 0;
  for (const [at, step] of steps.entries()) {
    const refusal = lazinessShows(context, steps.slice(start, at), step);
    if (refusal) return refusal;
    if (start === 0 && changesSource(context, source, step, at === 0)) {
      return new Refusal('changes-source', step.node);
    }
    if (argumentOrderShows(context, steps.slice(0, at), calls[at])) {
      return new Refusal('argument-order', step.node);
    }
    if (step.twin?.gives === 'value') start = at + 1;
  }
  const collected = new Set(steps.slice(-1).filter(({ twin }) => twin?.gives === 'view'));
  return [{ steps, collected, drops: [] }];
}

/** The chain of two or more Array methods that ends at `node`, if one does. */
export function arrayChainAt(context: Context, node: ts.Node): Chain | undefined {
  if (!isArrayCall(context, node)) return undefined;
  const next = node.parent.parent;
  const goesOn = isArrayCall(context, next) && next.expression === node.parent;
  if (goesOn && continues(context, node)) return undefined;

  const calls = [node];
  let source: ts.Expression = node.expression.expression;
  while (continues(context, source)) {
    calls.unshift(source);
    source = source.expression.expression;
  }
  if (calls.length < 2) return undefined;
  return { kind: 'array', node, source, rewrites: rewritesOf(context, calls) };
}
