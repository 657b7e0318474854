// forEach((x) => log(x))  →  const x = item; log(x);

import { UNDEFINED } from '../../generate/code/build.js';
import { terminal } from '../../generate/stream/lowering.js';

export const forEach = terminal({ parameters: { fn: 'callback' } }, ({ each, callbacks: [fn] }) => {
  each((value, index) => fn.effect(value, index));
  return UNDEFINED;
});
