import { defineRule } from '../linted-file.js';
import { originOf, rangeOf, unwrap } from '../syntax.js';
import type { Node, Rule, SourceCode, Suggestion } from '../types.js';

/** The functions whose last argument answers yes or no. */
const TESTING = new Set([
  'chunkBy',
  'countIf',
  'dropWhile',
  'eraseIf',
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'partition',
  'partitionInPlace',
  'partitionPoint',
  'some',
  'takeWhile',
]);

function isAsyncFunction(node: Node): boolean {
  return 'async' in node && node.async === true;
}

/** `async` can go from an arrow that awaits nothing, and whose result cannot be a promise. */
function withoutAsync(code: SourceCode, test: Node): Suggestion[] {
  if (test.type !== 'ArrowFunctionExpression' || (test as { returnType?: object }).returnType) {
    return [];
  }
  const { type } = unwrap(test.body);
  const tokens = code.getTokens(test);
  if (type !== 'BinaryExpression' && type !== 'UnaryExpression') return [];
  if (tokens.some(({ value }) => value === 'await')) return [];
  const [start] = rangeOf(test);
  const end = start + (/^async\s*/.exec(code.getText(test))?.[0].length ?? 0);
  return [{ messageId: 'removeAsync', fix: () => [{ range: [start, end], text: '' }] }];
}

export const noAsyncTest: Rule = defineRule(
  {
    type: 'problem',
    docs: { description: 'Disallow an async function as the test of a sync step' },
    messages: {
      async:
        '{{step}} does not await its test, and a promise is always truthy. Await the answers first, or write the chain with the async entry.',
      removeAsync: 'Remove async, since this function awaits nothing.',
    },
    hasSuggestions: true,
  },
  (file, context) => ({
    CallExpression(call) {
      const test = call.arguments.at(-1);
      if (!test || !isAsyncFunction(originOf(file.code, test))) return;
      const use = file.useOf(call);
      if (!use || use.isAsync || !TESTING.has(use.name)) return;
      const suggest = withoutAsync(file.code, unwrap(test));
      context.report({ node: test, messageId: 'async', data: { step: use.name }, suggest });
    },
  }),
);
