import {
  filter,
  groupBy,
  mapValues,
  pipe,
  toObject,
} from '@rangefuse/runtime';

type Request = { route: string; status: number };

export default function failuresByRoute(log: Request[]) {
  return pipe(
    log,
    filter((request) => request.status >= 500),
    groupBy((request) => request.route),
    mapValues((failures) => failures.length),
    toObject(),
  );
}

const routes = ['/', '/search', '/cart', '/checkout', '/account'];

export const input = Array.from({ length: 20_000 }, () => ({
  route: routes[Math.floor(Math.random() ** 2 * routes.length)],
  status: Math.random() < 0.1 ? 503 : 200,
}));

export function handWrittenLoop(log: Request[]) {
  const counts: Record<string, number> = {};
  for (let i = 0; i < log.length; i++) {
    const { route, status } = log[i];
    if (status >= 500) counts[route] = (counts[route] ?? 0) + 1;
  }
  return counts;
}

export function arrayMethods(log: Request[]) {
  return log
    .filter((request) => request.status >= 500)
    .reduce<Record<string, number>>((counts, { route }) => {
      counts[route] = (counts[route] ?? 0) + 1;
      return counts;
    }, {});
}
