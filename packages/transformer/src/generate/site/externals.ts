// Finds the names in fused code that only the annex declares. The file must import them.

import type { Node } from 'typescript';
import { reasons, Unfusable } from '../../reasons.js';
import type { Annex } from '../../recognise/annex.js';
import { ts } from '../../syntax/compiler.js';
import { namesProperty } from '../../syntax/facts.js';
import { walk } from '../../syntax/nodes.js';
import { eachPartIn } from '../code/traverse.js';
import { is, type Statement } from '../code/tree.js';

/** `isReplaced` tells the nodes that the code of another site stands for. */
export function externalsIn(
  code: readonly Statement[],
  annex: Annex,
  isReplaced: (node: Node) => boolean,
): Set<string> {
  const names = new Set<string>();
  eachPartIn(code, (part) => {
    if (!is(part, 'leaf') || !annex.holds(part.node)) return;
    walk(part.node, (node, parent) => {
      if (!ts.isIdentifier(node)) return !isReplaced(node);
      if (namesProperty(node, parent)) return false;
      const definition = annex.definitions.get(node.text);
      if (definition) throw new Unfusable(reasons.needsValue(definition));
      return annex.externals.has(node.text) && names.add(node.text);
    });
  });
  return names;
}
