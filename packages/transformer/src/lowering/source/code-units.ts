// codeUnits(text)  →  for (let i = 0; i < text.length; i++) { const item = text[i]; … }

import { arrayLike } from '../../generate/stream/leaf.js';
import { source } from '../../generate/stream/lowering.js';

export const codeUnits = source({ parameters: { text: 'string' } }, ({ out, values }) =>
  arrayLike(out, values[0]),
);
