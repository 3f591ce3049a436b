#!/usr/bin/env node
// Starts the command on a Node that the SQLite binding supports: on an older one it crashes the process.
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

const OLDEST_NODE = 22;
const command = join(__dirname, '..', 'dist', 'node', 'cli.cjs');

function fail(text) {
  console.error(text);
  process.exit(1);
}

/** The binary of the optional `node` package, if it was installed. */
function bundledNode() {
  try {
    const manifest = require.resolve('node/package.json');
    const binary = join(dirname(manifest), require(manifest).bin.node);
    return [binary, `${binary}.exe`].find((path) => existsSync(path));
  } catch {
    return undefined;
  }
}

function needNewerNode() {
  fail(
    `Longeron needs Node ${OLDEST_NODE} or later, and this is Node ${process.versions.node}. Install a newer one.\n` +
      'Or install Longeron again, and let npm run the script of the optional "node" package, which fetches one:\n' +
      'leave out --ignore-scripts and --omit=optional, and with --global add --allow-scripts=node.',
  );
}

function needBuild() {
  if (existsSync(join(__dirname, '..', 'src-main'))) fail('Longeron is not built yet. Run "npm ci" in its folder.');
  fail('Longeron was installed without being built. Install it again, and let npm run its "prepare" script.');
}

function runOn(node) {
  const child = require('node:child_process').spawn(node, [command, ...process.argv.slice(2)], { stdio: 'inherit' });
  // Windows tells every process of the console by itself, and there `kill` would leave no time to close the project.
  const forward = (signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, forward);
  child.on('error', needNewerNode);
  child.on('exit', (code, signal) => process.exit(code ?? 128 + require('node:os').constants.signals[signal]));
}

if (!existsSync(command)) needBuild();
if (Number.parseInt(process.versions.node) >= OLDEST_NODE) require(command);
else runOn(bundledNode() ?? needNewerNode());
