/** The address of the async entry point, which stands beside that of the runtime. */
export function asyncUrlOf(runtimeUrl: string): string {
  return new URL('runtime-async.js', runtimeUrl).href;
}
