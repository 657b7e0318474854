// This file is the runtime lane and the fused lanes. Only `reduceBy` differs between them.
import { nthElement, pipe, popHeap, pushHeap, reduceBy } from '@rangefuse/runtime';
import type { AlgorithmsLane, Job } from './workloads.js';

/** A heap gives its greatest element first. */
const soonestLast = (a: Job, b: Job): number => b.due - a.due;

export const implementations: AlgorithmsLane = {
  heap(nextJobs) {
    const jobs = nextJobs();
    const queue: Job[] = [];
    for (let i = 0; i < jobs.length; i++) pushHeap(queue, jobs[i], soonestLast);
    let hash = 0;
    while (queue.length > 0) {
      hash = (Math.imul(hash, 31) + (popHeap(queue, soonestLast) as Job).due) | 0;
    }
    return hash;
  },

  nthElement(nextTimes) {
    const copy = nextTimes().slice();
    nthElement(copy, copy.length >> 1);
    return copy[copy.length >> 1];
  },

  reduceBy: (orders) =>
    pipe(
      orders,
      reduceBy(
        (order) => order.quantity,
        (total, order) => total + order.cents,
        () => 0,
      ),
    ),
};
