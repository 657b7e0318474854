// Async chains over files, sockets and streams, on the runtime and through each host.

import { execFileSync } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import { createReadStream, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as sync from '@rangefuse/runtime';
import * as runtime from '@rangefuse/runtime/async';
import { fuse } from '@rangefuse/transformer';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { compile, HOSTS, load } from './support/hosts.js';

mkdirSync(join(import.meta.dirname, 'dist'), { recursive: true });
const folder = mkdtempSync(join(import.meta.dirname, 'dist/async-'));
afterAll(() => rmSync(folder, { recursive: true }));

const LOG = join(folder, 'access.log');
writeFileSync(LOG, '200 /\r\n503 /é\r\n500 /\r\n503 /\r\n'.repeat(20_000));

const IMPORT = `import { ${Object.keys(runtime)} } from '@rangefuse/runtime/async';`;

/** A server on the loopback address that sends two lines and never ends its response. */
async function stalledServer() {
  const server = createServer((_request, response) => response.write('one\ntwo\n'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
  const { body } = await fetch(`http://127.0.0.1:${server.address().port}`);
  return { body, closed };
}

describe.each(HOSTS)('through the host %s', (host) => {
  /** A function of `source` and `extra` whose result is `chain`, which must be fused. */
  function run(chain, ...args) {
    const text = `${IMPORT}\nexport const run = async (source, extra) => await ${chain};`;
    return load(compile(host, text, { strict: true }), runtime).run(...args);
  }

  test('it reads a file, and readline', async () => {
    const counts = "filter((l) => l.startsWith('5')), countBy((l) => l.slice(0, 3))";
    const expected = new Map([
      ['503', 40_000],
      ['500', 20_000],
    ]);
    expect(await run(`pipe(source, lines(), ${counts})`, createReadStream(LOG))).toEqual(expected);
    const input = createReadStream(LOG);
    expect(
      await run(`pipe(source, ${counts})`, createInterface({ input, crlfDelay: Infinity })),
    ).toEqual(expected);
  });

  test('an early exit and an error each release the file', async () => {
    const [left, failed] = [createReadStream(LOG), createReadStream(LOG)];
    expect(await run('pipe(source, lines(), drop(1), first())', left)).toBe('503 /é');
    await expect(
      run('pipe(source, lines(), forEach((l) => JSON.parse(l)))', failed),
    ).rejects.toThrow(SyntaxError);
    expect([left.destroyed, failed.destroyed]).toEqual([true, true]);
  });

  test('a missing file rejects', async () => {
    const missing = createReadStream(join(folder, 'missing'));
    await expect(run('pipe(source, lines(), count())', missing)).rejects.toThrow('ENOENT');
  });

  test('an early exit from a response releases the socket', async () => {
    const { body, closed } = await stalledServer();
    expect(await run('pipe(source, lines(), take(2), toArray())', body)).toEqual(['one', 'two']);
    await closed;
  });

  test('an abort ends the wait for a quiet socket, and releases it', async () => {
    const { body, closed } = await stalledServer();
    const chain = 'pipe(source, lines(), abortable(extra), count())';
    await expect(run(chain, body, AbortSignal.timeout(50))).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    await closed;
  });

  test('it reads events, and removes its listener', async () => {
    const emitter = new EventEmitter();
    const result = run('pipe(source, map(([n]) => n), take(2), sum())', on(emitter, 'n'));
    for (const n of [1, 2, 4]) emitter.emit('n', n);
    expect([await result, emitter.listenerCount('n')]).toEqual([3, 0]);
  });

  test.each([
    [5, 'map: range must be iterable or async iterable, received 5'],
    [Promise.resolve([]), 'received a promise; await it'],
  ])('the source %s is refused', async (source, message) => {
    await expect(run('pipe(source, map((x) => x), toArray())', source)).rejects.toThrow(message);
  });
});

test('a view feeds stream.pipeline and ReadableStream.from', async () => {
  const view = runtime.map([1, 2], async (n) => `${n};`);
  let text = '';
  const write = (chunk, _encoding, done) => {
    text += chunk;
    done();
  };
  await pipeline(view, new Writable({ write }));
  expect(text).toBe('1;2;');
  expect(await runtime.toArray(ReadableStream.from(view))).toEqual(['1;', '2;']);
});

test('a sync step on an async view says what to import', () => {
  expect(() => sync.map(runtime.take([1], 1), String)).toThrow('@rangefuse/runtime/async');
});

test.each(['unfused', 'fused'])('ten million lines pass through a heap of 24 MB, %s', (how) => {
  const source = `${IMPORT}
    const bytes = Buffer.from('200 GET /a/path/of/the/usual/length\\n500 GET /\\n'.repeat(500));
    async function* chunks() { for (let i = 0; i < 10_000; i++) yield bytes; }
    const counts = await pipe(chunks(), lines(), countBy((line) => line.slice(0, 3)));
    console.log(String([...counts]));`;
  const file = join(folder, `${how}.mjs`);
  writeFileSync(
    file,
    how === 'fused' ? fuse(source, { fileName: file, strict: true }).code : source,
  );
  const printed = execFileSync(process.execPath, ['--max-old-space-size=24', file], {
    encoding: 'utf8',
  });
  expect(printed).toBe('200,5000000,500,5000000\n');
});
