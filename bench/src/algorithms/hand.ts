// Nobody writes a heap or a selection in place, so for those the baseline is the usual package.
import quickselect from 'quickselect';
import TinyQueue from 'tinyqueue';
import type { AlgorithmsLane, Job } from './workloads.js';

const soonestFirst = (a: Job, b: Job): number => a.due - b.due;

export const implementations: AlgorithmsLane = {
  heap(nextJobs) {
    const jobs = nextJobs();
    const queue = new TinyQueue<Job>([], soonestFirst);
    for (let i = 0; i < jobs.length; i++) queue.push(jobs[i]);
    let hash = 0;
    while (queue.length > 0) hash = (Math.imul(hash, 31) + (queue.pop() as Job).due) | 0;
    return hash;
  },

  nthElement(nextTimes) {
    const copy = nextTimes().slice();
    quickselect(copy, copy.length >> 1);
    return copy[copy.length >> 1];
  },

  reduceBy(orders) {
    const totals = new Map<number, number>();
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i];
      totals.set(order.quantity, (totals.get(order.quantity) ?? 0) + order.cents);
    }
    return totals;
  },
};
