import type { Node } from 'typescript';
import { ts } from '../syntax/compiler.js';
import { walk } from '../syntax/nodes.js';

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

/**
 * Whether the elements look like characters, so that a loop for strings is worth having. `code` is
 * what runs for each of them. A wrong guess costs size, and never changes a result.
 */
export function readsCharacters(code: readonly Node[]): boolean {
  let found = false;
  for (const root of code) {
    walk(root, (node) => {
      found ||= suggestsCharacters(node);
    });
  }
  return found;
}
