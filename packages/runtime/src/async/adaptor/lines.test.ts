import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lines, pipe, type TextChunk, toArray } from '../index.js';

const linesOf = (chunks: TextChunk[], maxLength?: number) =>
  pipe(chunks, lines({ maxLength }), toArray());

const ENCODINGS: Record<string, (text: string) => string | Buffer> = {
  text: (text) => text,
  'text with a BOM': (text) => `\ufeff${text}`,
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

const texts = fc.string({
  unit: fc.constantFrom('a', 'é', '€', '😀', '\r', '\n', '\r\n'),
  maxLength: 12,
});

test.each(Object.entries(ENCODINGS))(
  '%s gives the same lines wherever it is cut',
  async (_name, encode) => {
    const holds = fc.asyncProperty(
      texts,
      fc.array(fc.nat(50), { maxLength: 12 }),
      async (text, cuts) => {
        const whole = encode(text);
        const starts = [0, ...cuts.sort((a, b) => a - b)];
        const chunks = starts.map((start, at) => whole.slice(start, starts[at + 1]));
        const expected = text.split(/\r\n|\r|\n/);
        if (expected.at(-1) === '') expected.pop();
        expect(await linesOf(chunks)).toEqual(expected);
      },
    );
    await fc.assert(holds, { seed: 1, numRuns: 300 });
  },
);

test('bytes that are no UTF-8 become the replacement character, and lose no line', async () => {
  expect(await linesOf([Buffer.from('café\nthé', 'latin1')])).toEqual(['caf\ufffd', 'th\ufffd']);
});

test('a line may be as long as maxLength, and a longer one is refused before its end is read', async () => {
  expect(await linesOf(['ab', 'c\n'], 3)).toEqual(['abc']);
  function* endless(): Generator<string> {
    for (;;) yield 'ab';
  }
  await expect(toArray(lines(endless(), { maxLength: 3 }))).rejects.toThrow(
    new RangeError('lines: a line is longer than maxLength, which is 3'),
  );
});

test('a chunk that is no text is refused', async () => {
  await expect(linesOf([1 as never])).rejects.toThrow(
    'lines: each chunk must be a string or bytes, received 1',
  );
});
