// codeUnits(text)  →  for (let i = 0; i < text.length; i++) { const item = text[i]; … }

import { source } from '../../generate/stream/lowering.js';
import { arrayLike } from '../../generate/stream/sources.js';

export const codeUnits = source({ parameters: { text: 'string' } }, ({ out, values }) =>
  arrayLike(out, values[0]),
);
