// `npm start`: serves the demo, and the package that it imports, on loopback.
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const FOLDERS = ['web', 'js'];
const USUAL_PORT = 8080;

const handlers = new Map(
  FOLDERS.map((name) => {
    const folder = fileURLToPath(new URL(`../${name}`, import.meta.url));
    return [name, sirv(folder, { dev: true })];
  }),
);

const server = createServer((request, response) => {
  const [, folder = '', rest] = request.url?.match(/^\/(\w+)(\/.*)/) ?? [];
  const handler = handlers.get(folder);
  if (!handler) return response.writeHead(302, { location: '/web/' }).end();
  request.url = rest;
  handler(request, response);
});

server.on('listening', () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`The demo is at http://127.0.0.1:${port}/web/`);
});
server.once('error', (error) => {
  console.error(`${error.message}; taking a free port instead.`);
  server.listen(0, '127.0.0.1');
});
const port = Number(process.env.PORT ?? USUAL_PORT);
if (Number.isInteger(port) && port >= 0 && port < 65536) {
  server.listen(port, '127.0.0.1');
} else {
  console.error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  process.exitCode = 1;
}
