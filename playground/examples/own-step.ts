import {
  compose,
  drop,
  filter,
  map,
  pipe,
  take,
  toArray,
} from '@rangefuse/runtime';

type Product = { name: string; stock: number };

// A step made of built-in steps, in the same file, fuses as they do.
const page = (n: number, size: number) =>
  compose(drop(n * size), take(size));

export default function listing(products: Product[]) {
  return pipe(
    products,
    filter((product) => product.stock > 0),
    page(400, 5),
    map((product) => product.name),
    toArray(),
  );
}

export const input = Array.from({ length: 20_000 }, (_, i) => ({
  name: `item ${i}`,
  stock: i % 4,
}));

export function handWrittenLoop(products: Product[]) {
  const names: string[] = [];
  let skipped = 0;
  for (let i = 0; i < products.length && names.length < 5; i++) {
    if (products[i].stock <= 0) continue;
    if (skipped < 2000) skipped++;
    else names.push(products[i].name);
  }
  return names;
}

export function arrayMethods(products: Product[]) {
  return products
    .filter((product) => product.stock > 0)
    .slice(2000, 2005)
    .map((product) => product.name);
}
