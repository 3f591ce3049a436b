import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, session } from 'electron';
import { isWithin } from '../confinement';

export const windowFolder = join(__dirname, '..', 'window');

/** Copy and Paste in the tables and the message field need these, and nothing needs another. */
const permissions = ['clipboard-read', 'clipboard-sanitized-write'];

/** What a page holds in memory, and the parts of Chromium's PDF viewer, which are built into Electron. */
const builtIn = ['data:', 'blob:', 'chrome-extension://mhjfbmdgcfjbbpaeojofohoefgiehjai/', 'chrome://resources/'];

export function isOwnFile(url: string): boolean {
  try {
    return isWithin(windowFolder, fileURLToPath(url));
  } catch {
    return false;
  }
}

/** Chromium then finds no host, not even by its number, whether for a page or for itself. Call it before `ready`. */
export function cutOffNetwork(): void {
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ^NOTFOUND');
}

/** Keeps every page to the window's own files: no other address, window, download, permission or dictionary. */
export function lockDown(): void {
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });

  const { defaultSession } = session;
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionCheckHandler((_, permission) => permissions.includes(permission));
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(permissions.includes(permission)));
  defaultSession.on('will-download', (event) => event.preventDefault());
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !builtIn.some((start) => url.startsWith(start)) && !isOwnFile(url) }),
  );
}
