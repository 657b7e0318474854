const ENTRY =
  /\/node_modules\/(@rangefuse|rangefuse\/packages)\/runtime\/dist\/(esm|cjs)\/index\.(js|d\.ts)$/;

/** Whether a file is the runtime's entry point, which an alias may have led to. */
export function isInstalledRuntime(file: string): boolean {
  return ENTRY.test(file.replaceAll('\\', '/'));
}
