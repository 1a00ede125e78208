/** Asks axe-core what is wrong with a page as it stands. */

import axe from 'axe-core';
import type { Page } from 'playwright-core';

const GRAVE = ['serious', 'critical'];

/** One line for each element with a serious or critical fault. */
export async function graveFaults(page: Page): Promise<string[]> {
  // The page's policy would refuse a script tag.
  if (await page.evaluate('!window.axe')) await page.evaluate(axe.source);

  const violations = await page.evaluate<axe.Result[]>(
    `axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations)`,
  );

  return violations.flatMap(({ id, nodes }) =>
    nodes
      .filter(({ impact }) => GRAVE.includes(impact!))
      .map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`.replaceAll(/\s+/g, ' ')),
  );
}
