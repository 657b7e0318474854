// The parts of Babel that the plugin uses. They are the same in Babel 7 and 8.

export interface Position {
  line: number;
  column: number;
  index: number;
}

export interface Placed {
  start: number;
  end: number;
  loc: { start: Position; end: Position };
  range?: [number, number];
}

export interface Comment extends Placed {
  value: string;
}

export interface Node extends Placed {
  type: string;
  name?: unknown;
  value?: unknown;
  operator?: string;
  leadingComments?: Comment[];
  innerComments?: Comment[];
  trailingComments?: Comment[];
}

export interface Tree {
  program: Node;
  comments: Comment[];
}

export interface File {
  code: string;
  ast: Tree;
  scope: { crawl(): void };
  opts: {
    filename?: string;
    plugins: { key?: string }[];
    parserOpts: { plugins: (string | [string, object])[] };
  };
}

export interface Babel {
  assertVersion(range: string): void;
  parseSync(code: string, options: object): Tree;
  types: {
    traverseFast(node: Node, enter: (node: Node) => void): void;
    isFlow(node: Node): boolean;
    isFunction(node: Node): boolean;
  };
}
