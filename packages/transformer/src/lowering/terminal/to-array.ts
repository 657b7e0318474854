// toArray()  →  const result = []; … result.push(item);
//
// A known length is allocated at once, and corrected if the source changed during the loop:
//
//     const result = new Array(size); … result[filled++] = item; … result.length = filled;
import { type Lowering, type TerminalUse, terminalUse } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

/** From this length on, V8 makes `new Array(length)` a slow dictionary. */
const LONGEST_PRESIZED = 2 ** 25;

export function collect({ out, versions }: TerminalUse): string {
  const result = out.variable('array');
  versions((stream) => {
    if (stream.indexed !== true) {
      out.line(`${result} = [];`);
      stream.each((value) => out.line(`${result}.push(${codeOf(value)});`));
      return;
    }
    const size = stream.size();
    out.set(result, `${size} < ${LONGEST_PRESIZED} ? new Array(${size}) : []`);
    const filled = out.variable('filled', '0');
    stream.each((value) => out.line(`${result}[${filled}++] = ${codeOf(value)};`));
    out.runIf(`${result}.length > ${filled}`, `${result}.length = ${filled};`);
  });
  return result;
}

export const toArray: Lowering = {
  role: 'terminal',
  parameters: [],
  finite: true,
  apply: (use) => ({ code: collect(terminalUse(use)), isArray: true }),
};
