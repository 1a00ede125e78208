/** A fresh build of the client, a real server with a stepped clock, and one Chromium to open pages in. */

import path from 'node:path';
import { chromium, type BrowserContextOptions, type Page } from 'playwright-core';
import { clientFiles } from '../../server/http/client-files.ts';
import type { Post } from '../../shared/posts.ts';
import { startTestServer, type TestServerOptions } from '../server/test-server.ts';
import { clientBuild } from './build-once.ts';
import { findChromium } from './chromium.ts';

/** WebGL runs in software, where every pixel costs. */
const SMALL_VIEWPORT = { width: 960, height: 600 };
const PATIENCE_MS = 60_000;

// Only WebGL goes through the software GPU. Forcing the whole page through it is several times slower.
export const BROWSER_FLAGS = ['--enable-unsafe-swiftshader', '--disable-quic', '--mute-audio'];

/** The console does not show a breach of the content security policy if the page catches its error. */
const REPORT_VIOLATIONS = `addEventListener('securitypolicyviolation', (breach) =>
  console.error('The policy forbids', breach.violatedDirective, breach.blockedURI, breach.sourceFile))`;

/** Filling triangles in software takes most of a test's time. All else that WebGL is asked to do is still done. */
const FILL_NOTHING = `{
  const { getContext } = HTMLCanvasElement.prototype;

  WebGL2RenderingContext.prototype.drawElements = WebGL2RenderingContext.prototype.drawArrays = () => {};
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, kind.startsWith('webgl') ? { ...options, antialias: false } : options);
  };
}`;

interface RigOptions extends Omit<TestServerOptions, 'client'> {
  /** For a test that looks at pixels. Without it, canvases stay blank. */
  pictures?: boolean;
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

export async function startRig({ pictures, ...options }: RigOptions = {}) {
  const build = await clientBuild();
  const server = await startTestServer({ ...options, client: clientFiles(build.folder) });
  const browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_FLAGS });
  /** What the pages have logged as errors or thrown. A test that expects one takes it out. */
  const errors: string[] = [];

  /** Each page is a different person, with storage of their own. */
  async function open(address = '/', context: BrowserContextOptions = {}): Promise<Page> {
    const page = await browser.newPage({ viewport: SMALL_VIEWPORT, ...context });

    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
    });
    await page.context().addInitScript(REPORT_VIOLATIONS);
    if (!pictures) await page.context().addInitScript(FILL_NOTHING);
    await page.goto(server.url + address);

    return page;
  }

  /** Opens a game's link, and takes a post from the chooser. With no post, it stays at the chooser. */
  async function join(code: string, post?: Post, context?: BrowserContextOptions): Promise<Page> {
    const page = await open(`/game/${code}`, context);

    await page.getByRole('heading', { name: 'Choose a post' }).waitFor();
    if (post) {
      await page.locator(`[data-post="${post.kind}:${post.id}"]`).click();
      await page.locator('.stage canvas').first().waitFor();
    }

    return page;
  }

  /** Closes every page, and throws if any logged an error. Call it after each test. */
  async function closePages(): Promise<void> {
    await Promise.all(browser.contexts().map((context) => context.close()));

    const logged = errors.splice(0);
    if (logged.length > 0) throw new Error(`A page logged errors:\n${logged.join('\n')}`);
  }

  async function close(): Promise<void> {
    try {
      await closePages();
    } finally {
      await browser.close();
      await server.close();
      build.remove();
    }
  }

  return { server, errors, open, join, closePages, close };
}

export const codeOf = (page: Page): string => path.posix.basename(new URL(page.url()).pathname);

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
