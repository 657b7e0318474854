/** A callback of a step: it gets an element and its position in the step's input. */
export type Callback<T, U = unknown> = (value: T, index: number) => U;
