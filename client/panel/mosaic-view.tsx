/** The mosaic in its frame: the canvas, the real buttons over it, and whatever is said beside them. */

import { effect } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { boundsOf } from '../../shared/diagram/diagram.ts';
import { Explained } from '../glossary/explained.tsx';
import { PICTURE_LOST, watchContext } from '../scene/context-loss.ts';
import { Mosaic } from './art/mosaic.ts';
import { Callout } from './callout.tsx';
import { ControlLayer } from './control-layer.tsx';
import { keepLit } from './keep-lit.ts';
import type { Panel } from './logic/panel.ts';
import { busiestPart } from './logic/places.ts';
import type { Viewport } from './viewport.ts';

interface Props {
  panel: Panel;
  viewport: Viewport;
  onDrawn: () => void;
  children?: ComponentChildren;
}

const NO_WEBGL =
  'The panel is drawn with WebGL, which this browser has not provided. Turn on hardware acceleration in its settings, or try another browser.';

export function MosaicView({ panel, viewport, onDrawn, children }: Props) {
  const surface = useRef<HTMLDivElement>(null);
  const [lacksWebGl, setLacksWebGl] = useState(false);
  const [lost, setLost] = useState(false);

  useLayoutEffect(() => {
    const element = surface.current;
    if (!element) return undefined;

    const { session, diagram, box } = panel;
    let gone = false;
    const stops = [
      viewport.attach(element, (tiles) => busiestPart(session.chart, diagram, box, tiles)),
      effect(() => {
        if (panel.wanted.value) viewport.reveal(panel.wanted.value);
      }),
      effect(() => {
        const exits = panel.exitsOffered.value;
        if (exits.length > 0 && !exits.some((exit) => viewport.shows(exit))) viewport.reveal(boundsOf(exits));
      }),
    ];

    void Mosaic.create(session.chart, diagram, onDrawn).then((mosaic) => {
      if (gone) return mosaic?.destroy();
      if (!mosaic) return setLacksWebGl(true);

      element.prepend(mosaic.canvas);
      stops.push(keepLit(mosaic, panel, viewport), watchContext(mosaic.canvas, setLost), () =>
        mosaic.destroy(),
      );
    });

    return () => {
      gone = true;
      for (const stop of stops) stop();
    };
  }, [panel, viewport, onDrawn]);

  return (
    <div class="nx-mosaic">
      <div class="nx-surface" ref={surface} hidden={lacksWebGl} style={{ visibility: lost ? 'hidden' : '' }}>
        <ControlLayer panel={panel} viewport={viewport} />
      </div>
      {lacksWebGl || lost ? <Undrawn why={lost ? PICTURE_LOST : NO_WEBGL} /> : children}
      <ControlNotice panel={panel} viewport={viewport} />
    </div>
  );
}

function Undrawn({ why }: { why: string }) {
  return (
    <p class="nx-no-webgl" role="alert">
      {why} Meanwhile the strip below shows the railway, and routes can be typed.
    </p>
  );
}

function ControlNotice({ panel, viewport }: Pick<Props, 'panel' | 'viewport'>) {
  const notice = panel.notice.value;
  if (!notice || typeof notice.origin === 'string') return null;

  return (
    <Callout viewport={viewport} at={notice.origin.rect} kind="refusal">
      <Explained text={notice.text} />
    </Callout>
  );
}
