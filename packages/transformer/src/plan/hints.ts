import type { Node } from 'typescript';
import { ts } from '../syntax/compiler.js';
import { isFunctionLiteral, walk } from '../syntax/nodes.js';

/** Guesses about what will make a loop faster. A wrong one costs size, and never changes a result. */
export interface Hints {
  /** The work for one element is so little that going round the loop is much of the cost. */
  light: boolean;
  /** The elements look like characters, so a loop for strings is worth having. */
  text: boolean;
}

const LIGHT_NODES = 80;

/** Engines turn most of these into an instruction or two. */
function callsMath(node: Node): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const owner = node.expression.expression;
  return ts.isIdentifier(owner) && owner.text === 'Math';
}

function isHeavy(node: Node): boolean {
  return (
    (ts.isCallLikeExpression(node) && !callsMath(node)) ||
    ts.isIterationStatement(node, false) ||
    ts.isFunctionLike(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isTemplateExpression(node)
  );
}

function isCharacter(node: Node): boolean {
  return ts.isStringLiteralLike(node) && [...node.text].length === 1;
}

/** `c === 'a'`, `c.charCodeAt(0)` or `'aeiou'.includes(c)`, of a plain variable. */
function suggestsCharacters(node: Node): boolean {
  if (ts.isBinaryExpression(node)) {
    const isSum = node.operatorToken.kind === ts.SyntaxKind.PlusToken;
    return !isSum && ts.isIdentifier(node.left) && isCharacter(node.right);
  }
  if (!ts.isPropertyAccessExpression(node)) return false;
  if (node.name.text === 'includes') return ts.isStringLiteralLike(node.expression);
  return ts.isIdentifier(node.expression) && /^(charCodeAt|codePointAt)$/.test(node.name.text);
}

/** `code` is what runs for each element: callbacks, and the body of a `for…of`. */
export function hintsOf(code: readonly Node[], fused: ReadonlySet<Node>): Hints {
  let size = 0;
  let heavy = false;
  let text = false;
  for (const root of code) {
    heavy ||= !isFunctionLiteral(root) && !ts.isStatement(root);
    walk(root, (node) => {
      // An inner chain is not copied, and its callbacks are in `code` themselves.
      if (fused.has(node)) return false;
      size++;
      heavy ||= node !== root && isHeavy(node);
      text ||= suggestsCharacters(node);
      return true;
    });
  }
  return { light: !heavy && size <= LIGHT_NODES, text };
}
