import { GCProfiler, getHeapStatistics } from 'node:v8';

export interface Allocation {
  bytes: number;
  collections: number;
}

/** What `action` puts on the JavaScript heap, counting what is collected while it runs. */
export function measureAllocation(action: () => unknown): Allocation {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  action();
  const after = getHeapStatistics().used_heap_size;
  const collections = profiler.stop().statistics;
  let freed = 0;
  for (const { beforeGC, afterGC } of collections) {
    freed += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return { bytes: after - before + freed, collections: collections.length };
}
