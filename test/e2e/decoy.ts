import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** Stands, on this machine, for any other address. It notes every connection and datagram, whatever they carry. */
export async function startDecoy() {
  const heard: string[] = [];
  const tcp = createServer((socket) => {
    heard.push('a connection');
    socket
      .on('error', () => undefined)
      .once('data', () => {
        heard.push('a request');
        socket.destroy();
      });
  }).listen(0, '127.0.0.1');
  const udp = createSocket('udp4', () => heard.push('a datagram')).bind(0, '127.0.0.1');
  await Promise.all([once(tcp, 'listening'), once(udp, 'listening')]);
  onTestFinished(() => {
    tcp.close();
    udp.close();
  });
  return { heard, tcp: `127.0.0.1:${(tcp.address() as AddressInfo).port}`, udp: `127.0.0.1:${udp.address().port}` };
}
