import { fused } from '../eslint/rules/fused.js';
import { noAsyncTest } from '../eslint/rules/no-async-test.js';
import { noMapAsObject } from '../eslint/rules/no-map-as-object.js';
import { noUnreadView } from '../eslint/rules/no-unread-view.js';

/** As much of a linter's types as it takes to be accepted in its configuration. */
interface Plugin {
  meta: { name: string };
  rules: Record<string, { create(context: object): Record<string, () => void> }>;
}

interface Config {
  name: string;
  plugins: Record<string, Plugin>;
  rules: Record<string, 'warn' | 'error'>;
}

const rules: Record<string, object> = {
  fused,
  'no-unread-view': noUnreadView,
  'no-async-test': noAsyncTest,
  'no-map-as-object': noMapAsObject,
};

const plugin = { meta: { name: 'rangefuse' }, rules } as Plugin;

const recommended: Config = {
  name: 'rangefuse/recommended',
  plugins: { rangefuse: plugin },
  rules: {
    'rangefuse/fused': 'warn',
    'rangefuse/no-unread-view': 'error',
    'rangefuse/no-async-test': 'error',
    'rangefuse/no-map-as-object': 'error',
  },
};

/** The plugin for ESLint and oxlint: `export default [rangefuse.configs.recommended]`. */
const rangefuse: Plugin & { configs: { recommended: Config } } = Object.assign(plugin, {
  configs: { recommended },
});

export default rangefuse;
