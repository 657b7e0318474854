// join(separator)  →  text += gap + `${item}`; gap = separator;
//
// One append for both makes half as many pieces for the engine to copy together later.
import { terminal } from '../../generate/stream/lowering.js';
import { allocate } from '../../generate/stream/value.js';

export const join = terminal(
  { parameters: { separator: 'string' }, optional: 1, finite: true },
  (use) => {
    const { out } = use;
    const [separator = "','"] = use.values;
    const text = out.variable('joined', "''");
    const gap = out.variable('gap', "''");
    use.each((value) => {
      const item = allocate(out, value);
      const absent = `${item} === undefined || ${item} === null`;
      out.line(`${text} += ${absent} ? ${gap} : ${gap} + \`\${${item}}\`;`);
      out.set(gap, separator);
    });
    return text;
  },
);
