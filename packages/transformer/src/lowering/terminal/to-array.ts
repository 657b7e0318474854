// toArray()  →  const result = []; … result.push(item);
//
// A known length is allocated at once, and corrected if the source changed during the loop:
//
//     const result = new Array(size); … result[filled++] = item; … result.length = filled;
import { arrayTerminal, type TerminalUse } from '../../generate/stream/lowering.js';
import { codeOf, nameOf } from '../../generate/stream/value.js';

/** From this length on, V8 makes `new Array(length)` a slow dictionary. */
const LONGEST_PRESIZED = 2 ** 25;

export function collect({ out, versions, ranges }: TerminalUse): string {
  const { copy } = ranges[0].stream;
  if (copy) return out.evaluate('array', copy);
  const isPresized = ranges[0].stream.indexed !== false;
  const result = isPresized ? out.variable('array') : out.constant('array', '[]');
  versions((stream) => {
    if (stream.indexed !== true) {
      if (isPresized) out.set(result, '[]');
      stream.each((value) => out.line(`${result}.push(${codeOf(value)});`, nameOf(value)));
      return;
    }
    const size = stream.size();
    out.set(result, `${size} < ${LONGEST_PRESIZED} ? new Array(${size}) : []`);
    const filled = out.variable('filled', '0');
    stream.each((value) => out.line(`${result}[${filled}++] = ${codeOf(value)};`, nameOf(value)));
    out.runIf(`${filled} < ${size}`, `${result}.length = ${filled};`);
  });
  return result;
}

export const toArray = arrayTerminal({ parameters: {}, finite: true }, collect);
