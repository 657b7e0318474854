import { count, filter, pipe, sumBy } from '@rangefuse/runtime';

type Task = { done: boolean; due: number; hours: number };

// `late` has a name, but only chains read it.
// So no view is made: each reader becomes a loop.
export default function backlog(tasks: Task[]) {
  const late = pipe(
    tasks,
    filter((task) => !task.done),
    filter((task) => task.due < 60),
  );
  const total = count(late);
  const hours = sumBy(late, (task) => task.hours);
  return { total, hours };
}

export const input = Array.from({ length: 20_000 }, (_, i) => ({
  done: i % 3 === 0,
  due: (i * 37) % 100,
  hours: i % 9,
}));

export function arrayMethods(tasks: Task[]) {
  const late = tasks
    .filter((task) => !task.done)
    .filter((task) => task.due < 60);
  const hours = late.reduce((sum, task) => sum + task.hours, 0);
  return { total: late.length, hours };
}
