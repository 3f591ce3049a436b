// A user's machine: the system's own Node and npm, and nothing of this checkout's.
import { execFile, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export const checkout = join(import.meta.dirname, '..', '..');

const isOurs = (name: string) =>
  /^(npm_(?!config_(registry|cache|userconfig)$)|NODE_(ENV|PATH)$|GIT_|ELECTRON_)/.test(name);
const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !/node_modules.\.bin$/.test(folder));

export const userEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name) && !/^path$/i.test(name))),
  PATH: folders.join(delimiter),
  DISPLAY: '',
  WAYLAND_DISPLAY: '',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Answers with standard output. If the command fails, the error has its `code` and `stderr`. */
export async function run(cwd: string, command: string, ...args: string[]) {
  // On Windows, npm and what it installs are batch files.
  const shell = process.platform === 'win32' && !['node', 'git'].includes(command);
  const options = { cwd, env: userEnv, shell, maxBuffer: 1 << 26 };
  return (await promisify(execFile)(shell ? `"${command}"` : command, args, options)).stdout;
}

export const hasGit = spawnSync('git', ['--version']).status === 0;

/** Copies the source as it stands, committed or not. A build there leaves this checkout's dist/ alone. */
export function copySource(to: string) {
  const made = /^(\.git|node_modules|dist|release|demo|test-results)$/;
  cpSync(checkout, to, { recursive: true, filter: (path) => !made.test(relative(checkout, path)) });
}

/** Makes a repository of a folder, and answers with its URL. */
export async function publish(folder: string) {
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '--all');
  await run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '-m', 'Source');
  return `git+${pathToFileURL(folder).href}`;
}
