import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { serve } from './harness-browser';

const folder = mkdtempSync(join(tmpdir(), 'longeron-'));
const env = { ...process.env, LONGERON_DATA: join(folder, 'data'), DISPLAY: '', WAYLAND_DISPLAY: '' };
afterAll(() => rmSync(folder, { recursive: true }));

// Elsewhere there is always a display, and a real browser would open.
const onLinux = test.runIf(process.platform === 'linux');

onLinux.each(['SIGINT', 'SIGTERM'] as const)(
  'with no display it prints its address, and stops on %s',
  async (signal) => {
    const server = await serve([], folder, env);
    const page = await fetch(server.url);
    expect(await page.text()).toContain('<title>Longeron</title>');
    expect(await server.stop(signal)).toBe(0);
    expect(server.said()).toContain('There is no display');
    await expect(fetch(server.url)).rejects.toThrow();
  },
);

onLinux.each([
  ['is missing', undefined, 'Electron is not installed'],
  ['cannot start', 'exit 127', 'Electron could not start'],
])('if Electron %s it says so and opens the browser', async (_, electron, reason) => {
  const tools = mkdtempSync(join(folder, 'tools-'));
  const script = (name: string, text: string) =>
    writeFileSync(join(tools, name), `#!/bin/sh\n${text}`, { mode: 0o755 });
  const opened = join(tools, 'opened');
  script('xdg-open', `printf %s "$1" > '${opened}'`);
  if (electron) script('electron', electron);

  const server = await serve([], folder, { ...env, DISPLAY: 'mock', PATH: tools, ELECTRON_OVERRIDE_DIST_PATH: tools });
  onTestFinished(async () => void (await server.stop()));
  await expect.poll(() => existsSync(opened) && readFileSync(opened, 'utf8'), { timeout: 10_000 }).toBe(server.url);
  expect(server.said()).toContain(reason);
});
