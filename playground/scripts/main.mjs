import { build } from './build.mjs';
import { serve } from './serve.mjs';

const PORT = 4680;

const folder = await build();
console.log(`Built ${folder}, which any static host can serve.`);

if (process.argv.includes('--serve')) {
  const { url } = await serve(folder, PORT).catch((error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    return serve(folder);
  });
  console.log(`The playground is at ${url} (Ctrl+C stops it).`);
}
