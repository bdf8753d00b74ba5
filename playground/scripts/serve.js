// @ts-check
// Builds the playground and serves it on localhost. PORT chooses the port.
import './build.js';
import { serveFolder } from './server.js';

const port = process.env.PORT || '8000';

try {
  const { url } = await serveFolder('playground/dist', { port: Number(port) });
  console.log(`The playground is at ${url} (Ctrl+C ends it)`);
} catch (error) {
  const reason = error instanceof Error ? error.message : error;
  console.error(
    `error: cannot serve on port ${port}: ${reason}\n hint: choose another, as in PORT=8001 npm run playground`,
  );
  process.exitCode = 2;
}
