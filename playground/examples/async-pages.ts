import {
  filter,
  flatten,
  pipe,
  take,
  toArray,
} from '@rangefuse/runtime/async';

// The chain becomes one `for await`. It stops at
// the third match, so only two pages are fetched.
export default async function firstOpen() {
  return await pipe(
    pages(),
    flatten(),
    filter((issue) => issue.open),
    take(3),
    toArray(),
  );
}

async function* pages() {
  for (let page = 0; ; page++) {
    console.log(`fetching page ${page}`);
    yield [1, 2, 3].map((n) => ({
      id: page * 3 + n,
      open: n !== 2,
    }));
  }
}
