import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

// `vite build` makes the site and `vite build --ssr` the command. Both hold all the libraries that they use.
export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        publicDir: false,
        ssr: { noExternal: true },
        build: {
          outDir: 'dist/cli',
          target: 'node20',
          license: { fileName: 'licenses.md' },
          rolldownOptions: {
            input: 'src/cli/fondly.ts',
            output: {
              chunkFileNames: '[name]-[hash].js',
              banner: (chunk) => (chunk.isEntry ? '#!/usr/bin/env node' : ''),
            },
          },
        },
      }
    : {
        base: './',
        plugins: [react()],
        build: {
          outDir: 'dist/site',
          assetsInlineLimit: 0,
          chunkSizeWarningLimit: 1500,
          license: { fileName: 'licenses.md' },
        },
        test: { include: ['src/**/*.test.ts'], testTimeout: 120_000 },
      },
);
