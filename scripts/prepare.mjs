// Builds the package when npm installs or packs it, or says what to do if npm has not installed the tools for that.
import { execSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

// For a git URL, npm passes `--global` on to the install that should fetch the tools, which then fetches none.
const globalAdvice = `npm cannot build Longeron during "npm install --global". Pack it first, from the same git URL or folder:

  npm pack URL
  npm install --global longeron-${process.env.npm_package_version}.tgz

In a checkout, run "npm ci" before that.`;
const localAdvice =
  'Longeron is built with its development packages, which are not installed. Run "npm ci" in its folder.';

try {
  createRequire(import.meta.url).resolve('vite');
} catch {
  const { npm_config_global: global, npm_config_location: location } = process.env;
  console.error(global === 'true' || location === 'global' ? globalAdvice : localAdvice);
  process.exit(1);
}

// npm prepares its throwaway clone of a git URL twice. The first time, it sets this variable.
const builtClone = 'node_modules/.longeron-clone-built';
if (!existsSync(builtClone)) execSync('npm run build && npm run build:types', { stdio: 'inherit' });
if (process.env._PACOTE_NO_PREPARE_) writeFileSync(builtClone, '');
