import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { createProject } from '../../src-main/project/create';
import { png } from '../main/pictures';
import { startDecoy } from './decoy';
import { expect, windowTest } from './harness';
import { messageField } from './screens';

/** Asks for an address in each way that a page has, and answers the ways that gave anything. */
const waysThatLoad = (page: Page, address: string) =>
  page.evaluate(async (url) => {
    const ending = (target: EventTarget, success = 'load') =>
      new Promise((loaded, failed) => {
        target.addEventListener(success, loaded);
        target.addEventListener('error', failed);
      });
    const added = (tag: string, fields: object) =>
      document.body.appendChild(Object.assign(document.createElement(tag), fields));
    const ways = {
      fetch: () => fetch(url, { mode: 'no-cors' }),
      request() {
        const request = new XMLHttpRequest();
        request.open('GET', url);
        request.send();
        return ending(request);
      },
      socket: () => ending(new WebSocket(url.replace('http', 'ws')), 'open'),
      picture: () => ending(added('img', { src: url })),
      script: () => ending(added('script', { src: url })),
      style: () => ending(added('link', { rel: 'stylesheet', href: url })),
      worker: () => ending(new Worker(url), 'message'),
    };
    // These tell the page nothing, so only the decoy can tell of them.
    added('iframe', { src: url });
    added('link', { rel: 'prefetch', href: url });
    if (url.startsWith('http')) navigator.sendBeacon(url);
    const endings = await Promise.allSettled(Object.values(ways).map(async (way) => way()));
    return Object.keys(ways).filter((_, i) => endings[i].status === 'fulfilled');
  }, address);

async function expectConfined(page: Page, folder: string, decoy: string) {
  await expect(page.getByRole('button', { name: /Open the example/ })).toBeVisible();
  const names = ['require', 'process', 'Buffer', 'module', 'global'];
  expect(await page.evaluate((all) => all.filter((name) => name in window), names)).toEqual([]);
  expect(await waysThatLoad(page, `http://${decoy}/`)).toEqual([]);

  const files = { 'private.png': png(), 'private.js': 'postMessage(1)', 'private.css': 'p { color: red }' };
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(folder, name), content);
    expect(await waysThatLoad(page, pathToFileURL(join(folder, name)).href), name).toEqual([]);
  }
  // The same attempts do show what is allowed.
  expect(await waysThatLoad(page, `data:image/png;base64,${png().toString('base64')}`)).toEqual(['picture']);
}

windowTest('electron', 'the window reaches no Node, address or file', async ({ start, folder, faults }) => {
  const { heard, tcp, udp } = await startDecoy();
  const { page, electron } = await start();
  const [home, url] = [page.url(), `http://${tcp}/`];

  // Neither an early connection nor WebRTC is a request, which a page's policy or a filter of requests would see.
  await page.evaluate(
    async ([href, stun, turn]) => {
      document.head.append(Object.assign(document.createElement('link'), { rel: 'preconnect', href }));
      const peer = new RTCPeerConnection({ iceServers: [{ urls: [stun, turn], username: 'a', credential: 'b' }] });
      peer.createDataChannel('');
      await peer.setLocalDescription();
    },
    [url, `stun:${udp}`, `turn:${tcp}?transport=tcp`],
  );
  await expectConfined(page, folder, tcp);
  expect(await page.evaluate(() => Object.keys(window['longeron']))).toEqual(['send', 'listen']);
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  for (const address of [url, pathToFileURL(join(folder, 'private.js')).href]) {
    expect(await page.evaluate((other) => window.open(other), address)).toBeNull();
    await page.evaluate((other) => location.assign(other), address);
  }
  const fetched = electron.evaluate(({ session }, address) => session.defaultSession.fetch(address), url);
  await expect(fetched).rejects.toThrow('ERR_BLOCKED_BY_CLIENT');
  expect(await page.evaluate(() => location.href)).toBe(home);
  await electron.close();
  expect(heard).toEqual([]);
  faults.length = 0;
});

windowTest('browser', 'the page reaches no Node, address or file', async ({ start, folder, faults }) => {
  const { heard, tcp } = await startDecoy();
  const { page, quit } = await start();
  await expectConfined(page, folder, tcp);
  await quit();
  // A browser opens a connection ahead of a frame that it then refuses, and no page can forbid that.
  expect(heard).not.toContain('a request');
  faults.length = 0;
});

windowTest('browser', 'no name leads out of the folder', async ({ start, folder }) => {
  const outside = join(folder, '..', 'outside.longeron');
  createProject(outside);
  const before = readFileSync(outside);
  symlinkSync(outside, join(folder, 'link.longeron'));
  symlinkSync(outside, join(folder, 'Orlik-example.longeron'));
  const { page, command } = await start();

  await command('openExample');
  await expect(page.getByText(/Orlik-example\.longeron.*(outside|only)/).first()).toBeVisible();
  await command('newProject', 'Trainer');
  await command('saveCopy', 'link');
  await expect(messageField(page)).toContainText(/link\.longeron.*(outside|only)/);
  expect(readFileSync(outside).equals(before)).toBe(true);
});
