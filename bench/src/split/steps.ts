import { filter } from '@rangefuse/runtime';
import type { Task } from './workloads.js';

/** @rangefuse-inline */
export const overdue = (today: number) => filter((task: Task) => task.due < today);
