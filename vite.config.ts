import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('client', import.meta.url)),
  build: {
    outDir: '../dist/client',
    emptyOutDir: true,
    // Pixi alone is over the default, and loads only with a view that draws.
    chunkSizeWarningLimit: 1000,
  },
});
