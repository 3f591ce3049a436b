import { basename, join } from 'node:path';
import { build } from 'rolldown';

/** Bundles a script as the product is bundled, so that a plain Node process can run it. Answers the bundle's path. */
export async function bundle(script: string) {
  const file = join(import.meta.dirname, '../../test-results/scripts', `${basename(script, '.ts')}.cjs`);
  await build({
    input: script,
    external: ['better-sqlite3'],
    platform: 'node',
    resolve: { mainFields: ['module', 'main'] },
    output: { file, format: 'cjs', codeSplitting: false },
  });
  return file;
}
