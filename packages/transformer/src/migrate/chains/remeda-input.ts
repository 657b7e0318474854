// Which array reaches a step of a remeda pipe.
import ts from '../../hosts/shared/own-compiler.cjs';
import type { Context, Imported } from '../facts/context.js';

/** These may give the very array that they were given. */
const PASSES_ON = /^(tap|forEach)$/;

const MAKES_ARRAY =
  /^(map|mapWithFeedback|filter|flat|flatMap|concat|reverse|chunk|zip|keys|values|entries|(take|drop)(Last)?(While)?|(unique|sort)(By)?|uniqueWith)$/;

/** The function of remeda that `node` is a call of. */
export function remedaName(context: Context, node: ts.Node): Imported | undefined {
  const imported = ts.isCallExpression(node) ? context.importOf(node.expression) : undefined;
  return imported?.module === 'remeda' ? imported : undefined;
}

/** Whether a step is given the source of its pipe, an array that the pipe made, or any array. */
export function originOfInput(context: Context, step: ts.Expression): 'source' | 'new' | 'unknown' {
  const args = (step.parent as ts.CallExpression).arguments;
  const maker = args
    .slice(1, args.indexOf(step))
    .map((node) => remedaName(context, node)?.name ?? '')
    .findLast((name) => !PASSES_ON.test(name));
  if (maker === undefined) return 'source';
  return MAKES_ARRAY.test(maker) ? 'new' : 'unknown';
}
