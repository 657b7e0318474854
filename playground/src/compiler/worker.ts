import { compile } from './compile.js';
import type { CompileRequest, CompilerMessage } from './messages.js';

const send = (message: CompilerMessage): void => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<CompileRequest>) => {
  try {
    send(await compile(data));
  } catch (error) {
    send({ problem: { from: 0, to: 0, message: `The compiler could not read this (${error}).` } });
  }
});

send('ready');
