import { filter, pipe, sumBy } from '@rangefuse/runtime';
import type { SplitLane } from './workloads.js';

export const implementations: SplitLane = {
  lateHours(project, today) {
    return pipe(
      project.tasks,
      filter((task) => !task.done),
      filter((task) => task.due < today),
      sumBy((task) => task.hours),
    );
  },
};
