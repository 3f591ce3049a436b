// electron-builder's hooks. A package leaves with the native code of its own platform, or the build stops.
import { closeSync, copyFileSync, existsSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Arch } from 'electron-builder';

const TYPST = '@myriaddreamin/typst-ts-node-compiler';
const RUNTIME = 'vcruntime140.dll';
const toolchains = { win32: '-msvc', linux: '-gnu', darwin: '' };

/** The numbers by which ELF, PE and Mach-O name a processor. */
const machines = {
  linux: { 0x3e: 'x64', 0xb7: 'arm64' },
  win32: { 0x8664: 'x64', 0xaa64: 'arm64' },
  darwin: { 0x01000007: 'x64', 0x0100000c: 'arm64' },
};

/** What a binary was compiled for, as `win32-x64`, by its header. */
export function compiledFor(path) {
  const header = Buffer.alloc(4096);
  const file = openSync(path);
  readSync(file, header);
  closeSync(file);
  const named = (platform, machine) => `${platform}-${machines[platform][machine]}`;
  if (header.toString('latin1', 0, 4) === '\x7fELF') return named('linux', header.readUInt16LE(18));
  if (header.toString('latin1', 0, 2) === 'MZ') return named('win32', header.readUInt16LE(header.readUInt32LE(60) + 4));
  if (header.readUInt32LE(0) === 0xfeedfacf) return named('darwin', header.readUInt32LE(4));
  return undefined;
}

function targetOf({ electronPlatformName: platform, arch }) {
  const target = `${platform}-${Arch[arch]}`;
  if (!(platform in toolchains) || !['x64', 'arm64'].includes(Arch[arch])) {
    throw new Error(`SQLite and Typst have no binaries for ${target}. Build for x64 or arm64.`);
  }
  return { platform, target, typst: target + toolchains[platform] };
}

/** Typst's Windows binary needs this library, which neither Electron nor a new Windows has. */
function visualRuntime(target) {
  const { LONGERON_VCRUNTIME: given, SystemRoot: windows } = process.env;
  const path = given ?? (windows && join(windows, 'System32', RUNTIME));
  if (path && existsSync(path) && compiledFor(path) === target) return path;
  throw new Error(
    `A package for ${target} cannot print without ${RUNTIME}, of Microsoft’s Visual C++ Redistributable. ` +
      `Set LONGERON_VCRUNTIME to the path of that file for ${target}.`,
  );
}

/** By answering false, keeps electron-builder from rebuilding modules and from collecting them itself. */
export const beforeBuild = () => false;

/** Stops before anything is fetched or packed, if the target's native code is not at hand. */
export function beforePack(context) {
  const { platform, target, typst } = targetOf(context);
  const versionOf = (name) => {
    const manifest = join(context.packager.projectDir, 'node_modules', name, 'package.json');
    return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
  };
  if (versionOf(`${TYPST}-${typst}`) !== versionOf(TYPST)) {
    throw new Error(
      `A package for ${target} cannot print without Typst’s binary for it, and npm installs only this machine’s. ` +
        `Build on ${target}, or first run: npm install --no-save --force ${TYPST}-${typst}@${versionOf(TYPST)}`,
    );
  }
  if (platform === 'win32') visualRuntime(target);
}

/** Checks what was really packed, and gives Typst its runtime on Windows. */
export function afterPack(context) {
  const { platform, target, typst } = targetOf(context);
  const unpacked = join(context.packager.getResourcesDir(context.appOutDir), 'app.asar.unpacked');
  const files = existsSync(unpacked) ? readdirSync(unpacked, { recursive: true }) : [];
  const packed = files.filter((path) => path.endsWith('.node')).map((path) => join(unpacked, path));
  const sqlite = join(unpacked, 'node_modules/better-sqlite3/prebuilds', `${target}.node`);
  const compiler = join(unpacked, 'node_modules', `${TYPST}-${typst}`, `${basename(TYPST)}.${typst}.node`);

  const faults = [
    ...[sqlite, compiler].filter((path) => !packed.includes(path)).map((path) => `${basename(path)} is missing`),
    ...packed.filter((path) => path !== sqlite && path !== compiler).map((path) => `${basename(path)} does not belong`),
    ...packed.filter((path) => compiledFor(path) !== target).map((path) => `${basename(path)} is for another machine`),
  ];
  if (faults.length > 0) {
    throw new Error(`The package for ${target} would not work: ${faults.join('; ')}. See electron-builder.yml.`);
  }
  // Windows looks for a module's libraries in the module's own folder first.
  if (platform === 'win32') copyFileSync(visualRuntime(target), join(dirname(compiler), RUNTIME));
}
