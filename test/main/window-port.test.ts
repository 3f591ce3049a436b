import { createBirpc } from 'birpc';
import { expect, test, vi } from 'vitest';
import { WindowPort } from '../../src-main/window-port';
import { callsOver } from '../../src-shared/link';
import { notice } from '../../src-shared/translation';

const request = { mode: 'open' as const, title: 'Open', extensions: ['json'], folder: '/', names: [] };

/** Joins a window made of `functions` to the port. */
function attach(port: WindowPort, functions: object, api = {}) {
  const { port1, port2 } = new MessageChannel();
  const linkOver = (end) => ({ send: (text) => end.postMessage(text), listen: (hear) => end.on('message', hear) });
  const workstation = createBirpc(functions, callsOver(linkOver(port1)));
  port.attach(linkOver(port2), api as never);
  return { workstation, send: linkOver(port1).send };
}

test('a message waits for a window to hear it', async () => {
  const port = new WindowPort();
  const message = notice('warning', 'window-reloaded');
  port.events.notified(message);
  const notified = vi.fn();
  attach(port, { notified });
  await vi.waitFor(() => expect(notified).toHaveBeenCalledExactlyOnceWith(message));
});

test('a window that goes away has dismissed its dialog', async () => {
  const port = new WindowPort();
  const pickFiles = vi.fn(() => new Promise(() => undefined));
  attach(port, { pickFiles });
  const picked = port.pickFiles(request);
  await vi.waitFor(() => expect(pickFiles).toHaveBeenCalled());
  port.detach();
  expect(await picked).toBeNull();
});

test('closing learns whether the window could save', async () => {
  const port = new WindowPort();
  expect(await port.flush()).toBe(true);
  attach(port, { flush: vi.fn().mockRejectedValueOnce(new Error('disk full')) });
  expect([await port.flush(), await port.flush()]).toEqual([false, true]);
});

test('text that is no call does not stop the calls after it', async () => {
  const { workstation, send } = attach(new WindowPort(), {}, { session: () => 'answered' });
  send('{ cut off');
  expect(await workstation.$call('session')).toBe('answered');
});
