// join(separator)  →  if (index > 0) text += separator; if (item != null) text += `${item}`;
import { terminal } from '../../generate/lowering.js';
import { allocate } from '../../generate/value.js';

export const join = terminal({ parameters: ['string'], optional: true, finite: true }, (use) => {
  const { out } = use;
  const [separator = "','"] = use.values;
  const text = out.variable('joined', "''");
  use.each((value, index) => {
    const item = allocate(out, value);
    out.runIf(`${index} > 0`, `${text} += ${separator};`);
    out.runIf(`${item} != null`, `${text} += \`\${${item}}\`;`);
  });
  return text;
});
