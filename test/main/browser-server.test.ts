import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { serveWindow } from '../../src-main/browser/server';

const root = mkdtempSync(join(tmpdir(), 'longeron-'));
mkdirSync(join(root, 'window'));
writeFileSync(join(root, 'window', 'index.html'), '<p>window</p>');
writeFileSync(join(root, 'private.js'), 'private');

const server = await serveWindow(join(root, 'window'), (socket) => socket.send('welcome'));
const { hostname, port, origin, pathname: home } = new URL(server.url);
const wrongHome = home.replace(/\w/g, '0');
afterAll(() => {
  server.close();
  rmSync(root, { recursive: true });
});

const ask = (path: string, options = {}) =>
  new Promise<IncomingMessage>((answered, failed) => {
    request({ hostname, port, path, ...options }, (response) => answered(response.resume()))
      .on('error', failed)
      .end();
  });

const dial = (path: string, options = {}) =>
  new Promise<string>((answered) => {
    const socket = new WebSocket(`ws://${hostname}:${port}${path}`, options);
    socket.on('message', (text) => answered(String(text))).on('error', ({ message }) => answered(message));
  });

test('the page is served on the loopback address, and may not be framed', async () => {
  const { statusCode, headers } = await ask(home);
  expect([hostname, statusCode]).toEqual(['127.0.0.1', 200]);
  expect(headers['content-security-policy']).toContain("frame-ancestors 'none'");
  expect(headers['referrer-policy']).toBe('no-referrer');
});

test('each start has a token of its own', async () => {
  const other = await serveWindow(root, () => undefined);
  other.close();
  expect(new URL(other.url).pathname).toMatch(/^\/[0-9a-f]{48}\/$/);
  expect(new URL(other.url).pathname).not.toBe(home);
});

test.each([
  ['no token', '/', {}, 403],
  ['a wrong token', wrongHome, {}, 403],
  ['another Host', home, { headers: { host: `other.invalid:${port}` } }, 403],
  ['another Origin', home, { headers: { origin: 'http://other.invalid' } }, 403],
  ['a method other than GET', home, { method: 'POST' }, 405],
  ['a path out of the window’s folder', `${home}../private.js`, {}, 404],
  ['such a path, encoded', `${home}%2e%2e%2fprivate.js`, {}, 404],
  ['a missing file', `${home}missing.js`, {}, 404],
])('a request with %s is refused', async (_, path, options, status) => {
  expect((await ask(path, options)).statusCode).toBe(status);
});

test('the page’s own socket is let in', async () => {
  expect(await dial(`${home}link`, { origin })).toBe('welcome');
});

test.each([
  ['a wrong token', `${wrongHome}link`, { origin }],
  ['no Origin', `${home}link`, {}],
  ['another Origin', `${home}link`, { origin: 'http://other.invalid' }],
  ['another Host', `${home}link`, { origin, headers: { host: `other.invalid:${port}` } }],
])('a socket with %s is refused', async (_, path, options) => {
  expect(await dial(path, options)).toContain('403');
});
