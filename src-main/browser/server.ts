import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { WebSocketServer, type WebSocket } from 'ws';
import { SOCKET_PATH } from '../../src-shared/link';
import { isWithin } from '../confinement';

const LOOPBACK = '127.0.0.1';

const contentTypes: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const headers = {
  // The page's own policy narrows this one; only a header can forbid framing.
  'Content-Security-Policy': "default-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'",
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

export interface WindowServer {
  /** The page's address. Its token is all that lets a browser in. */
  url: string;
  close(): void;
}

/** What a request asks for, after the token; or nothing if it is another site's or lacks the token. */
function admit({ headers: { host, origin }, url = '' }: IncomingMessage, page: URL): string | undefined {
  if (host !== page.host || (origin !== undefined && origin !== page.origin)) return undefined;
  const expected = Buffer.from(page.pathname);
  const given = Buffer.from(url).subarray(0, expected.length);
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
  return url.slice(page.pathname.length).split('?')[0];
}

async function sendFile(response: ServerResponse, folder: string, name: string): Promise<void> {
  const path = join(folder, name || 'index.html');
  const type = contentTypes[extname(path)];
  const content = type && isWithin(folder, path) ? await readFile(path).catch(() => undefined) : undefined;
  if (content) response.writeHead(200, { ...headers, 'Content-Type': type }).end(content);
  else response.writeHead(404, headers).end();
}

/** Serves the window's files from `folder` to this machine alone, and hands over the socket of each page that loads. */
export async function serveWindow(
  folder: string,
  onSocket: (socket: WebSocket, request: IncomingMessage) => void,
): Promise<WindowServer> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const page = new URL(`http://${LOOPBACK}:${port}/${randomBytes(24).toString('hex')}/`);
  const sockets = new WebSocketServer({ noServer: true });

  server.on('request', (request, response) => {
    const name = admit(request, page);
    if (name === undefined) response.writeHead(403, headers).end();
    else if (request.method !== 'GET') response.writeHead(405, { ...headers, Allow: 'GET' }).end();
    else void sendFile(response, folder, name);
  });

  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (admit(request, page) === SOCKET_PATH && request.headers.origin === page.origin) {
      sockets.handleUpgrade(request, stream, head, onSocket);
    } else {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    }
  });

  return {
    url: page.href,
    close: () => {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}
