/** Serves the built web client. */

import { readFile } from 'node:fs/promises';
import path from 'node:path';
import express, { Router } from 'express';
import { nonceOf } from './headers.ts';

const PAGES = [
  '/',
  '/game/:code',
  '/watch/:code',
  '/replay{/:id}',
  '/class/*rest',
  '/instructor{/*rest}',
  '/exercises/new',
  '/workshop{/:project}',
];

export function clientFiles(folder: string): Router {
  const router = Router();

  // An asset's name holds a hash of its content.
  router.use('/assets', express.static(path.join(folder, 'assets'), { immutable: true, maxAge: '1y' }));

  router.get(PAGES, async (_request, response) => {
    const page = await readFile(path.join(folder, 'index.html'), 'utf8');
    const nonce = `<meta property="csp-nonce" nonce="${nonceOf(response)}">`;

    response.set('Cache-Control', 'no-cache').send(page.replace('</head>', `${nonce}</head>`));
  });

  return router;
}
