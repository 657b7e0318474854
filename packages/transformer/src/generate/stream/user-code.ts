// Makes the leaves of the tree from the user's nodes.

import type { Expression, Node } from 'typescript';
import type { Bindings } from '../../syntax/bindings.js';
import { ts } from '../../syntax/compiler.js';
import { factsOf } from '../../syntax/facts.js';
import { isComparison, isFunctionLiteral, isNoThenable, unwrap } from '../../syntax/nodes.js';
import type { SourceIndex } from '../../syntax/source-index.js';
import type { CodeFacts, Leaf, Variable } from '../code/tree.js';

/** The variables of the functions that were taken apart around a piece of code, by the user's names. */
export type Environment = ReadonlyMap<string, Variable>;

export const NO_VARIABLES: Environment = new Map();

const NO_NAMES: ReadonlySet<string> = new Set();

/** What a finished site adds to the code around it. */
export interface Addition extends Pick<CodeFacts, 'mentions' | 'size' | 'generated' | 'depth'> {
  /** The definitions that it holds copies of. */
  borrowed: readonly Node[];
}

export class UserCode {
  private readonly additions = new Map<Node, Addition[]>();

  constructor(
    readonly index: SourceIndex,
    private readonly bindings: Bindings,
    /** The nodes in front of which the loop of a finished site stands. */
    private readonly preludes: ReadonlyMap<Node, unknown>,
  ) {}

  hasPrelude(node: Node | undefined): boolean {
    return node !== undefined && this.preludes.has(node);
  }

  /** Notes that `site` is fused. That must be known before the code around it is copied. */
  addSite(site: Node, addition: Addition): void {
    for (let node: Node | undefined = site; node; node = this.index.parentOf(node)) {
      const others = this.additions.get(node);
      if (others) others.push(addition);
      else this.additions.set(node, [addition]);
    }
  }

  factsOf(node: Node): CodeFacts {
    const { mentions, jsx, callsEval, closes, heavy, unique, size } = factsOf(node);
    const facts: CodeFacts = {
      mentions,
      mentionsAll: jsx || callsEval,
      closes,
      heavy,
      size: unique ? Infinity : size,
      generated: NO_NAMES,
      depth: 0,
    };
    const nested = this.additions.get(node);
    if (!nested) return facts;
    return {
      ...facts,
      mentions: new Set([...mentions, ...nested.flatMap((it) => [...it.mentions])]),
      closes: true,
      heavy: true,
      size: nested.reduce((total, it) => total + it.size, facts.size),
      generated: new Set(nested.flatMap((it) => [...it.generated])),
      depth: nested.reduce((deepest, it) => Math.max(deepest, it.depth), 0),
    };
  }

  /** Whether each `name` in `node`, and in what its sites borrow, is declared in that code itself. */
  declaresEach(node: Node, name: string): boolean {
    const pieces = new Set([node]);
    for (const piece of pieces) {
      for (const { borrowed } of this.additions.get(piece) ?? []) {
        for (const definition of borrowed) pieces.add(definition);
      }
    }
    const isInside = (declaration: Node | undefined): boolean =>
      declaration !== undefined && [...pieces].some((it) => this.index.contains(it, declaration));
    return [...pieces]
      .flatMap((piece) => factsOf(piece).references)
      .every((it) => it.text !== name || isInside(this.bindings.declarationOf(it)));
  }

  /** Those of `variables` that code with these facts may use. */
  usedBy({ mentions, mentionsAll }: CodeFacts, variables: Environment): Environment {
    if (variables.size === 0 || mentionsAll) return variables;
    const used = new Map<string, Variable>();
    for (const [name, variable] of variables) if (mentions.has(name)) used.set(name, variable);
    return used;
  }

  /** Whether the code must find each of `names` under that very name. */
  isSealed({ closes, mentionsAll }: CodeFacts, names: Iterable<string>): boolean {
    if (closes || mentionsAll) return true;
    for (const name of names) if (this.index.compilerNames.has(name)) return true;
    return false;
  }

  /** A statement, a pattern or a name. */
  leaf(node: Node, variables: Environment): Leaf {
    const facts = this.factsOf(node);
    return { kind: 'leaf', node, facts, bound: this.usedBy(facts, variables) };
  }

  expression(node: Expression, variables: Environment): Leaf {
    // An arrow needs these brackets, and the place that its result moves to may not.
    const isWrapped =
      ts.isParenthesizedExpression(node) && ts.isObjectLiteralExpression(node.expression);
    const leaf = this.leaf(isWrapped ? node.expression : node, variables);
    const inner = unwrap(node);
    leaf.isFunction = isFunctionLiteral(inner);
    leaf.isAnonymous = (isFunctionLiteral(inner) || ts.isClassExpression(inner)) && !inner.name;
    leaf.isComparison = isComparison(inner);
    leaf.isNoThenable = isNoThenable(inner);
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
      leaf.negates = this.leaf(node.operand, variables);
    }
    return leaf;
  }
}
