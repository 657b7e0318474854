// One chain, written in one expression or split up, over a long and a short list.

export interface Task {
  done: boolean;
  due: number;
  hours: number;
}

export interface Project {
  tasks: Task[];
}

export interface SplitLane {
  lateHours(project: Project, today: number): number;
}

function workload(size: number): (lane: SplitLane) => number {
  const taskAt = (i: number): Task => ({ done: i % 3 === 0, due: (i * 7919) % 100, hours: i % 9 });
  const project = { tasks: Array.from({ length: size }, (_, i) => taskAt(i)) };
  return (lane) => lane.lateHours(project, 60);
}

export const workloads: Record<string, (lane: SplitLane) => number> = {
  '8 tasks': workload(8),
  '1,000 tasks': workload(1000),
  '100,000 tasks': workload(100_000),
};
