import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function applicationData(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** The user's own folder for preferences and the recent list: `LONGERON_DATA`, or else where Electron would put it. */
export function dataFolder(): string {
  return resolve(process.env.LONGERON_DATA || join(applicationData(), 'Longeron'));
}
