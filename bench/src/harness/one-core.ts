import { spawnSync } from 'node:child_process';

/**
 * Runs `work` with this process, and those that it starts, on one core, where `taskset` is there
 * to arrange it. The cores of a virtual machine differ in speed from second to second, so two lanes
 * on different cores cannot be compared.
 */
export async function onOneCore(work: () => Promise<void>): Promise<void> {
  const taskset = (...cores: string[]): string =>
    spawnSync('taskset', ['-acp', ...cores, String(process.pid)], { encoding: 'utf8' }).stdout ??
    '';
  const allowed = /: ([\d,-]+)$/m.exec(taskset())?.[1];
  const last = allowed?.split(/[,-]/).at(-1);
  if (!allowed || !last) return work();
  taskset(last);
  try {
    await work();
  } finally {
    taskset(allowed);
  }
}
