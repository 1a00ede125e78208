import { expect, test } from 'vitest';
import { diagramSvg } from '../../../shared/diagram/diagram-svg.ts';
import { AWKWARD, compiled } from './layouts.ts';

const { layout } = compiled({ ...AWKWARD['signals between the ends of crossing links'], name: '"><b>' });

test('a plain picture has track and platforms, and no words', () => {
  const svg = diagramSvg(layout);

  expect(svg.match(/<rect/g)).toHaveLength(layout.platforms.length);
  expect(svg).toContain('<path d="M');
  expect(svg).not.toMatch(/<text|NaN|undefined/);
});

test('a labelled plan names every signal and track', () => {
  const svg = diagramSvg(layout, { labelled: true });

  for (const { id } of [...layout.signals, ...layout.tracks]) expect(svg).toContain(`>${id}</text>`);
  expect(svg).not.toMatch(/NaN|undefined/);
});

test("an author's names stay text", () => {
  const svg = diagramSvg(layout, { labelled: true });

  expect(svg).toContain('UPPER &lt;MIDDLE&gt; &amp; &quot;LOWER&quot;');
  expect(svg).toContain('aria-label="Diagram of &quot;&gt;&lt;b&gt;"');
});
