import { SCRIPT_PATH } from '../../bundler/module-id.js';
import { defineRule } from '../linted-file.js';
import type { Rule } from '../types.js';

export const fused: Rule = defineRule(
  {
    type: 'suggestion',
    docs: { description: 'Report a chain that the option strict would refuse' },
    messages: {
      chain: 'This chain is not wholly fused, because {{reason}}. {{advice}}',
      file: 'This file is not fused, because it could not be parsed: {{message}}',
    },
  },
  (file, context) => ({
    Program() {
      const { chains = [], syntaxError } = file.outcome ?? {};
      // A file of another kind, such as an Astro page, is not all code.
      if (syntaxError && SCRIPT_PATH.test(context.filename)) {
        const { line, column, message } = syntaxError;
        const place = { line, column: column - 1 };
        context.report({ loc: { start: place, end: place }, messageId: 'file', data: { message } });
      }
      for (const { start, end, problem, reason = '', advice = '' } of chains) {
        if (!problem) continue;
        const loc = {
          start: file.code.getLocFromIndex(start),
          end: file.code.getLocFromIndex(end),
        };
        context.report({ loc, messageId: 'chain', data: { reason, advice } });
      }
    },
  }),
);
