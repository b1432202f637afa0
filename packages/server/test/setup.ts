import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { open, sqlite } from '@annal/events';
import { onTestFinished } from 'vitest';
import { seed } from '../../../examples/orders/dist/demo.js';
import shop from '../../../examples/orders/dist/domain.js';
import { serve } from '../src/index.js';

export { shop };

/** Opens an application that is closed after the test. */
export async function openApp(domain = shop, store = sqlite(':memory:'), options = {}) {
  const app = await open(domain, store, options);
  onTestFinished(() => app.close());
  return app;
}

/** Serves a domain on a free port until the test ends. `logged` fills with what the server logs. */
export async function start({ domain, store, opening, ...options } = {}) {
  const app = await openApp(domain, store, opening);
  const logged = [];
  const logger = { level: 'warn', stream: { write: (line) => logged.push(JSON.parse(line)) } };
  const server = await serve(app, { port: 0, logger, ...options });
  onTestFinished(() => server.close());
  return { app, logged, close: server.close, ...client(server.url) };
}

/** The sample shop, with its demo history. */
export async function startSeeded(options) {
  const server = await start(options);
  await seed(server.app);
  return server;
}

/** Unlike `fetch`, it sends any header and path just as they are given. */
export function client(url) {
  const { hostname, port, pathname } = new URL(url);
  const connect = (method, path, headers = {}, body = undefined) =>
    new Promise((resolve, reject) => {
      const options = { hostname, port, method, headers, path: pathname.replace(/\/$/, '') + path };
      request(options, resolve).on('error', reject).end(body);
    });
  async function send(...args) {
    const response = await connect(...args);
    const text = String(await buffer(response));
    const body = text && response.headers['content-type']?.includes('json') ? JSON.parse(text) : undefined;
    return { status: response.statusCode, headers: response.headers, text, body };
  }
  const bytesOf = (body) => (typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
  return {
    url,
    connect,
    send,
    get: (path, headers) => send('GET', path, headers),
    post: (path, body = {}, headers = {}) =>
      send('POST', path, { 'content-type': 'application/json', ...headers }, bytesOf(body)),
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
