// toMap()  →  const map = new Map(); … map.set(item[0], item[1]);
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export const toMap = terminal({ parameters: [], finite: true }, ({ out, each, callee }) => {
  const map = out.constant('map', 'new Map()');
  each((entry) => {
    if (typeof entry !== 'string') {
      out.line(`${map}.set(${codeOf(entry[0])}, ${codeOf(entry[1] ?? 'undefined')});`);
      return;
    }
    out.runIf(`typeof ${entry} !== 'object' || ${entry} === null`, `${callee()}([${entry}]);`);
    out.line(`${map}.set(${entry}[0], ${entry}[1]);`);
  });
  return map;
});
