import type ts from 'typescript';
import type { Span } from './messages.js';
import { contains, spanOf } from './syntax.js';

/** Some top-level statements of a file. */
export class Excerpt {
  text = '';
  private readonly parts: (Span & { shift: number })[] = [];

  constructor(statements: readonly ts.Statement[]) {
    let previous: ts.Statement | undefined;
    for (const statement of statements) {
      const span = spanOf(statement);
      const gap = statement.getSourceFile().text.slice(previous?.end, span.from);
      if (previous) this.text += gap === '\n' ? gap : '\n\n';
      this.parts.push({ ...span, shift: this.text.length - span.from });
      this.text += statement.getText();
      previous = statement;
    }
  }

  /** Where a span of the file stands in the excerpt, if it does. */
  locate(span: Span): Span | undefined {
    const part = this.parts.find((each) => contains(each, span));
    return part && { from: span.from + part.shift, to: span.to + part.shift };
  }
}

/** The statements that hold chains, before and after fusion. Data and other code are left out. */
export function excerptsOf(
  before: ts.SourceFile,
  after: ts.SourceFile,
  chains: readonly Span[],
): { chain: Excerpt; loop: Excerpt } {
  const holdsChain = (node: ts.Node): boolean => chains.some((one) => contains(spanOf(node), one));
  const others = before.statements.filter((statement) => !holdsChain(statement));
  const unchanged = new Set(others.map((statement) => statement.getText()));
  return {
    chain: new Excerpt(before.statements.filter(holdsChain)),
    loop: new Excerpt(after.statements.filter((statement) => !unchanged.has(statement.getText()))),
  };
}
