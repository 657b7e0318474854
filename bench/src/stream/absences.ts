import type { Absent } from '../workload.js';

export const eagerFlatMap: Absent = { absent: 'would build an array of 10¹⁴ elements' };
export const eagerZip: Absent = { absent: 'zips only arrays, and no array holds a whole side' };
export const noZip: Absent = { absent: 'cannot zip two iterators' };
