import { expect, test } from 'vitest';
import { hasSoundSyncHooks } from './sync-hooks-version.js';

test.each(['22.22.3', '22.23.0', '24.11.1', '25.1.0', '26.0.0-nightly'])('%s is sound', (version) =>
  expect(hasSoundSyncHooks(version)).toBe(true),
);

test.each(['20.20.2', '22.18.0', '22.22.2', '23.11.1', '24.11.0', '25.0.0'])(
  '%s is not',
  (version) => expect(hasSoundSyncHooks(version)).toBe(false),
);
