/** Serves the built web client. */

import path from 'node:path';
import express, { Router } from 'express';

// Pixi compiles its shader glue with `eval`, and decodes textures in workers made from blobs.
const CONTENT_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "connect-src 'self' data:",
  "worker-src 'self' blob:",
  "base-uri 'none'",
  "frame-ancestors 'none'",
].join('; ');

const PAGES = [
  '/',
  '/game/:code',
  '/watch/:code',
  '/replay{/:id}',
  '/class/*rest',
  '/instructor{/*rest}',
  '/exercises/new',
  '/workshop',
];

export function clientFiles(folder: string): Router {
  const router = Router();

  // An asset's name holds a hash of its content.
  router.use('/assets', express.static(path.join(folder, 'assets'), { immutable: true, maxAge: '1y' }));

  router.get(PAGES, (_request, response) => {
    response.set({ 'Cache-Control': 'no-cache', 'Content-Security-Policy': CONTENT_POLICY });
    response.sendFile('index.html', { root: folder });
  });

  return router;
}
