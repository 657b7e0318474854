/** Where a pattern matches, as a source map counts: lines from 1, and columns from 0. */
export function positionsOf(text, word) {
  return text.split('\n').flatMap((line, index) =>
    [...line.matchAll(new RegExp(word, 'g'))].map((match) => ({
      line: index + 1,
      column: match.index,
    })),
  );
}
