import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';
import {
  loadOnFirstCall,
  loadOnFirstUse,
  SELDOM_NEEDED_CHUNKS,
  parseOnFirstUse,
  storeBytecode,
  withoutSubprocesses,
} from './scripts/command-build.js';
import { compileHints } from './scripts/compile-hints.js';
import { helpPages } from './scripts/help-pages.js';
import { moreLicenses, workerPackages } from './scripts/licenses.js';
import { VOCABULARIES } from './src/authorities/vocabularies.ts';

const SERVICES = Object.values(VOCABULARIES).map(({ service }) => service);

// CodeMirror and React Aria add style elements of their own.
const POLICY = `default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self'; manifest-src 'self'; worker-src 'self'; base-uri 'none'; form-action 'none'; connect-src ${SERVICES.join(' ')}`;

/** In the page itself, so that it holds on any static host. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

// `vite build` makes the site and `vite build --ssr` the command. Both hold all the libraries that they use.
export default defineConfig(({ isSsrBuild }) =>
  isSsrBuild
    ? {
        publicDir: false,
        plugins: [loadOnFirstCall, loadOnFirstUse, parseOnFirstUse, withoutSubprocesses, moreLicenses, storeBytecode],
        ssr: { noExternal: true },
        build: {
          outDir: 'dist/cli',
          target: 'node26',
          license: { fileName: 'licenses.md' },
          rolldownOptions: {
            input: ['src/cli/fondly.ts', 'src/cli/main.ts', 'src/cli/threads/worker.ts'],
            output: {
              format: 'cjs',
              dynamicImportInCjs: false,
              codeSplitting: SELDOM_NEEDED_CHUNKS,
              // Short files in ASCII load quickest. The names stay, for stack traces.
              minify: { compress: false, mangle: false, codegen: { removeWhitespace: true, asciiOnly: true } },
              entryFileNames: '[name].js',
              chunkFileNames: '[name]-[hash].js',
              banner: (chunk) => (chunk.name === 'fondly' ? '#!/usr/bin/env node' : ''),
            },
          },
        },
      }
    : {
        base: './',
        worker: { format: 'es', plugins: () => [workerPackages()] },
        plugins: [
          react(),
          securityPolicy,
          compileHints,
          helpPages,
          moreLicenses,
          VitePWA({
            injectRegister: false,
            workbox: {
              globPatterns: ['**/*.{js,css,html,svg,woff2}'],
              clientsClaim: true,
              inlineWorkboxRuntime: true,
              navigateFallback: null,
            },
            manifest: {
              name: 'Fondly',
              short_name: 'Fondly',
              description: 'Write, check and export archival finding aids.',
              theme_color: '#1d6a5a',
              background_color: '#f6f5f0',
              icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
            },
          }),
        ],
        build: {
          outDir: 'dist/site',
          assetsInlineLimit: 0,
          chunkSizeWarningLimit: 1500,
          license: { fileName: 'licenses.md' },
        },
        test: { include: ['src/**/*.test.ts'], testTimeout: 120_000, css: { include: [/\?raw$/] } },
      },
);
