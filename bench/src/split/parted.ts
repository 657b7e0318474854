import { filter, pipe, sumBy } from '@rangefuse/runtime';
import { overdue } from './steps.js';
import type { Project, SplitLane } from './workloads.js';

function openTasks(project: Project) {
  return filter(project.tasks, (task) => !task.done);
}

export const implementations: SplitLane = {
  lateHours(project, today) {
    const late = pipe(openTasks(project), overdue(today));
    return sumBy(late, (task) => task.hours);
  },
};
