import { join } from 'node:path';
import { app, BrowserWindow, dialog, nativeImage } from 'electron';
import icon from '../../packaging/icon.png?inline';
import { notice } from '../../src-shared/translation';
import { currentWording } from '../language';
import type { WindowPort } from '../window-port';
import { recallPlace, rememberPlace } from './bounds';
import { confirmLoss } from './dialogs';

/** A page that crashes again sooner than this would only go on crashing. */
const CRASH_LOOP_MS = 5000;

function reloadAfterCrash(window: BrowserWindow, port: WindowPort): void {
  let crashedAt = -Infinity;
  window.webContents.on('render-process-gone', (_, { reason }) => {
    port.detach();
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    if (Date.now() - crashedAt < CRASH_LOOP_MS) {
      dialog.showErrorBox(app.name, currentWording().t('desktop.crashLoop'));
      window.destroy();
      return;
    }
    crashedAt = Date.now();
    port.events.notified(notice('warning', 'window-reloaded'));
    window.reload();
  });
}

/** Whether the project may be left: all that was typed is saved, or the analyst has given it up. */
export async function mayLeave(window: BrowserWindow, port: WindowPort): Promise<boolean> {
  return (await port.flush()) || window.isDestroyed() || confirmLoss(window);
}

function flushBeforeClosing(window: BrowserWindow, port: WindowPort): void {
  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    rememberPlace(window);
    if (!(await mayLeave(window, port)) || window.isDestroyed()) return;
    port.detach();
    window.destroy();
  }
  window.on('close', (event) => {
    event.preventDefault();
    closing ??= close().finally(() => (closing = undefined));
  });
}

/** The one window, still empty. It shows itself when its page is first drawn. */
export function createWindow(port: WindowPort): BrowserWindow {
  const { bounds, maximized } = recallPlace();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: Math.min(1024, bounds.width),
    minHeight: Math.min(600, bounds.height),
    show: false,
    icon: nativeImage.createFromDataURL(icon).resize({ width: 256 }),
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // The only plug-in is Chromium's PDF viewer.
      plugins: true,
    },
  });
  window.once('ready-to-show', () => {
    if (maximized) window.maximize();
    window.show();
  });
  window.on('page-title-updated', (event) => event.preventDefault());
  reloadAfterCrash(window, port);
  flushBeforeClosing(window, port);
  return window;
}
