import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_LIMIT_MS = 120_000;

/** The folder of the `electron` package. It is never loaded, since loading it starts a download with no limit. */
function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(__filename).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

export function hasDisplay(): boolean {
  if (process.platform === 'win32' || process.platform === 'darwin') return true;
  return Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Electron's binary, where its own package would look for it. */
export function installedElectron(): string | undefined {
  const folder = electronPackage();
  const pointer = folder && join(folder, 'path.txt');
  const usualName = process.platform === 'win32' ? 'electron.exe' : 'electron';
  const name = pointer && existsSync(pointer) ? readFileSync(pointer, 'utf8') : usualName;
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || (folder && join(folder, 'dist'));
  return dist && existsSync(join(dist, name)) ? join(dist, name) : undefined;
}

/** Lets Electron's package fetch its binary, quietly and for a limited time. */
export function downloadElectron(onStart: () => void): string | undefined {
  const folder = electronPackage();
  if (!folder || process.env.ELECTRON_OVERRIDE_DIST_PATH) return undefined;
  onStart();
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_LIMIT_MS });
  return installedElectron();
}
