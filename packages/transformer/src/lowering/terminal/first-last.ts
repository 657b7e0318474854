// first()  →  result = item; break;
// last()  →  one read at the end of an indexed range, and for any other:  result = item;
import { and, choose } from '../../generate/code/expression.js';
import { terminal } from '../../generate/stream/lowering.js';
import { scoped } from '../../generate/stream/scope.js';
import { front } from '../../generate/stream/stream.js';
import { codeOf, type Value } from '../../generate/stream/value.js';

export const first = terminal({ parameters: [] }, ({ out, each }) => {
  const result = out.variable('first');
  each((value, _index, { stop }) => out.line(`${result} = ${codeOf(value)}; ${stop}`));
  return result;
});

export const last = terminal({ parameters: [], finite: true }, ({ out, versions }) => {
  const latest = out.variable('last', '0');
  const found = out.variable('found', false);
  const keep = (value: Value): void => out.line(`${latest} = ${codeOf(value)}; ${found} = true;`);
  versions((stream) => {
    const { indexed } = stream;
    if (indexed === false) {
      stream.each(keep);
      return;
    }
    scoped(out, (scope) => {
      const size = stream.size();
      const read = stream.open(indexed, scope);
      out.counted((index, { exit }) => {
        out.runIf(and(indexed, `!(${size} > 0)`), exit);
        keep(read(front(out.term('at', choose(indexed, `${size} - 1`, index))), exit));
        out.runIf(indexed, exit);
      });
    });
  });
  return out.constant('result', `${found} ? ${latest} : undefined`);
});
