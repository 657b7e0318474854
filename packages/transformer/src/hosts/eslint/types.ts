// The parts of a linter's interface that the rules use. ESLint and oxlint both have them.
import type * as ESTree from 'estree';

export type Node = ESTree.Node;
export type Range = [start: number, end: number];

export interface Definition {
  type: string;
  node: Node;
  name: Node;
}

export interface Variable {
  defs: Definition[];
  references: { init?: boolean; isWrite(): boolean }[];
}

export interface Scope {
  set: Map<string, Variable>;
  upper: Scope | null;
}

export interface SourceCode {
  text: string;
  ast: object;
  getScope(node: Node): Scope;
  getText(node: Node): string;
  getTokens(node: Node): { value: string; range: Range }[];
  getLocFromIndex(offset: number): ESTree.Position;
}

export interface Edit {
  range: Range;
  text: string;
}

export interface Suggestion {
  messageId: string;
  data?: Record<string, string>;
  fix(): Edit[];
}

export type Report = ({ node: Node } | { loc: ESTree.SourceLocation }) & {
  messageId: string;
  data?: Record<string, string>;
  suggest?: Suggestion[];
};

export interface Context {
  filename: string;
  settings: { rangefuse?: unknown };
  sourceCode: SourceCode;
  report(report: Report): void;
}

export type Visitor = { [Type in Node['type']]?: (node: Extract<Node, { type: Type }>) => void };

export interface Rule {
  meta: {
    type: 'problem' | 'suggestion';
    docs: { description: string };
    messages: Record<string, string>;
    hasSuggestions?: boolean;
    schema: [];
  };
  create(context: Context): Visitor;
}
