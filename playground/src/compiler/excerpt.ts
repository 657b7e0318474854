import ts from 'typescript';
import type { Span } from './messages.js';
import { contains, spanOf } from './syntax.js';

const HELPERS_NOTE = '// Shared helpers.';

/** The top-level statements that fusion wrote or that hold a chain, and then their helpers. */
export class Excerpt {
  text = '';
  /** The end of `text`. */
  readonly helpers: string = '';
  private readonly parts: (Span & { shift: number })[] = [];

  constructor(before: ts.SourceFile, after: ts.SourceFile, chains: readonly Span[]) {
    const chainless = before.statements.filter(
      (statement) => !chains.some((chain) => contains(spanOf(statement), chain)),
    );
    const unchanged = new Set(chainless.map((statement) => statement.getText()));
    const shown = after.statements.filter((statement) => !unchanged.has(statement.getText()));
    const written = new Set(before.statements.map(functionName));
    const helpers = shown.filter((each) => functionName(each) && !written.has(functionName(each)));

    this.append(shown.filter((statement) => !helpers.includes(statement)));
    if (helpers.length === 0) return;
    this.text += `\n\n${HELPERS_NOTE}`;
    const { length } = this.text;
    this.text += '\n';
    this.append(helpers);
    this.helpers = this.text.slice(length);
  }

  /** Where a span of the fused file stands in the excerpt, if it does. */
  locate(span: Span): Span | undefined {
    const part = this.parts.find((each) => contains(each, span));
    return part && { from: span.from + part.shift, to: span.to + part.shift };
  }

  private append(statements: readonly ts.Statement[]): void {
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
}

function functionName(statement: ts.Statement): string | undefined {
  return ts.isFunctionDeclaration(statement) ? statement.name?.text : undefined;
}
