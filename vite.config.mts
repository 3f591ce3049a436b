import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { license, takeBundled, writeLicences } from './packaging/licences.mjs';

const fromRoot = (path: string): string => `${import.meta.dirname}/${path}`;

const nodeEntries = {
  cli: 'src-main/cli/main.ts',
  electron: 'src-main/electron/main.ts',
  'engine-process': 'src-main/jobs/engine/process.ts',
  'engine-worker': 'src-main/jobs/engine/worker.ts',
  library: 'src-main/library/index.ts',
};

// The targets are those of the oldest Electron that the tests run on.
export default defineConfig({
  root: fromRoot('src-renderer'),
  base: './',
  plugins: [react()],
  build: { license },
  builder: {
    async buildApp(builder) {
      const bundled = [];
      // In this order, since the first empties the folder that it shares with the second.
      for (const name of ['node', 'preload', 'client']) {
        await builder.build(builder.environments[name]);
        bundled.push(...takeBundled(builder.environments[name]));
      }
      writeLicences(bundled);
      const schema = execFileSync(process.execPath, [fromRoot('dist/node/cli.cjs'), 'schema']);
      writeFileSync(fromRoot('dist/case.schema.json'), schema);
    },
  },
  environments: {
    client: {
      build: { outDir: fromRoot('dist/window'), emptyOutDir: true, target: 'chrome114', chunkSizeWarningLimit: 4000 },
    },
    node: {
      consumer: 'server',
      // Otherwise ECharts runs its slow checks for developers on each of a report's charts.
      define: { 'process.env.NODE_ENV': JSON.stringify('production') },
      resolve: { noExternal: true, external: ['electron', 'better-sqlite3', '@myriaddreamin/typst-ts-node-compiler'] },
      build: {
        outDir: fromRoot('dist/node'),
        emptyOutDir: true,
        target: 'node18',
        rolldownOptions: {
          input: Object.fromEntries(Object.entries(nodeEntries).map(([name, path]) => [name, fromRoot(path)])),
          output: { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
        },
      },
    },
    // A sandboxed preload can load no other file, so it is built apart, to share no chunk.
    preload: {
      consumer: 'server',
      resolve: { noExternal: true, external: ['electron'] },
      build: {
        outDir: fromRoot('dist/node'),
        emptyOutDir: false,
        target: 'chrome114',
        rolldownOptions: {
          input: fromRoot('src-main/electron/preload.ts'),
          output: { format: 'cjs', entryFileNames: 'preload.cjs' },
        },
      },
    },
  },
});
