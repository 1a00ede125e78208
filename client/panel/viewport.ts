/** Which part of the panel is in view: dragging, wheeling and pinching, and bringing things into sight. */

import { signal } from '@preact/signals';
import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { centreOf, type Diagram, type Point, type Rect } from '../../shared/diagram/diagram.ts';

/** In pixels. `x` and `y` are where the diagram's top left corner lies, and `tile` is the size of one. */
export interface View {
  x: number;
  y: number;
  tile: number;
  width: number;
  height: number;
}

/** Sizes of a tile, in pixels. Below `readable` the small lettering is not. */
const TILE = { readable: 22, roomy: 44, largest: 110 };
/** A press that strays less than this many pixels is still a click. */
const CLICK_SLOP = 6;
/** Tiles kept in view round whatever is brought into sight. */
const BREATHING_ROOM = 3;

export class Viewport {
  readonly view = signal<View | undefined>(undefined);

  private readonly diagram: Diagram;
  private readonly behaviour = zoom<HTMLElement, unknown>().clickDistance(CLICK_SLOP);
  private surface: Selection<HTMLElement, unknown, null, undefined> | undefined;
  private size = { width: 0, height: 0 };

  constructor(diagram: Diagram) {
    this.diagram = diagram;
  }

  /** `openAt` gives the column to centre on, from how many tiles there is room for. Returns a way to let go. */
  attach(element: HTMLElement, openAt: (tiles: number) => number): () => void {
    const { x, y, width, height } = this.diagram.bounds;
    const surface = (this.surface = select(element));

    this.behaviour
      .extent(() => [
        [0, 0],
        [this.size.width, this.size.height],
      ])
      .translateExtent([
        [x, y],
        [x + width, y + height],
      ])
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        this.view.value = {
          x: Math.round(transform.x),
          y: Math.round(transform.y),
          tile: transform.k,
          ...this.size,
        };
      });
    surface.on('wheel.sideways', (event: WheelEvent) => this.wheelSideways(event), { passive: false });
    surface.call(this.behaviour).on('dblclick.zoom', null);

    const resizes = new ResizeObserver(() => this.resize(element, openAt));
    resizes.observe(element);
    this.resize(element, openAt);

    return () => {
      resizes.disconnect();
      surface.on('.zoom .sideways', null);
    };
  }

  zoomBy(factor: number): void {
    if (this.surface) this.behaviour.scaleBy(this.surface, factor);
  }

  panBy(dx: number, dy: number): void {
    const view = this.view.peek();
    if (this.surface && view) this.behaviour.translateBy(this.surface, dx / view.tile, dy / view.tile);
  }

  centreOn({ x, y }: Point): void {
    if (this.surface) this.behaviour.translateTo(this.surface, x, y);
  }

  /** Shows the whole panel; or, when it shows already, goes back to a working size. */
  toggleFit(): void {
    const fitted = this.view.peek()?.tile === this.fittingTile();
    if (this.surface) this.behaviour.scaleTo(this.surface, fitted ? this.workingTile() : this.fittingTile());
  }

  /** Moves no further than it must. */
  reveal(rect: Rect): void {
    const view = this.view.peek();
    if (!view) return;

    const shortfall = (offset: number, extent: number, from: number, length: number): number => {
      const spare = extent - length * view.tile;
      const margin = Math.min(BREATHING_ROOM * view.tile, spare / 2);
      const before = offset + from * view.tile;

      return Math.min(Math.max(before, margin), spare - margin) - before;
    };
    if (this.shows(rect)) return;

    this.panBy(
      shortfall(view.x, view.width, rect.x, rect.width),
      shortfall(view.y, view.height, rect.y, rect.height),
    );
  }

  shows({ x, y, width, height }: Rect): boolean {
    const seen = this.seen();

    return (
      x >= seen.x && x + width <= seen.x + seen.width && y >= seen.y && y + height <= seen.y + seen.height
    );
  }

  private seen(): Rect {
    const view = this.view.peek();

    return view ? tilesIn(view) : { x: 0, y: 0, width: 0, height: 0 };
  }

  private fittingTile(): number {
    return Math.min(
      this.size.width / this.diagram.bounds.width,
      this.size.height / this.diagram.bounds.height,
      TILE.largest,
    );
  }

  private workingTile(): number {
    const tallest = Math.floor(this.size.height / this.diagram.bounds.height);

    return Math.max(Math.min(tallest, TILE.roomy), TILE.readable, this.fittingTile());
  }

  private resize(element: HTMLElement, openAt: (tiles: number) => number): void {
    const { clientWidth: width, clientHeight: height } = element;
    if (!this.surface || width === 0 || height === 0) return;
    if (width === this.size.width && height === this.size.height) return;

    const before = this.view.peek();
    const wasWorkingSize = !before || before.tile === this.workingTile();
    this.size = { width, height };
    this.behaviour.scaleExtent([this.fittingTile(), TILE.largest]);

    const tile = wasWorkingSize ? this.workingTile() : Math.max(before.tile, this.fittingTile());
    const centre = before
      ? centreOf(tilesIn(before))
      : { x: openAt(width / tile), y: centreOf(this.diagram.bounds).y };
    this.behaviour.transform(this.surface, zoomIdentity.scale(tile));
    this.centreOn(centre);
  }

  /** A sideways swipe on a trackpad, or the wheel with Shift held, pans instead of zooming. */
  private wheelSideways(event: WheelEvent): void {
    if (!event.shiftKey && Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;

    event.preventDefault();
    event.stopImmediatePropagation();
    this.panBy(-(event.deltaX || event.deltaY), 0);
  }
}

export const tilesIn = ({ x, y, tile, width, height }: View): Rect => ({
  x: -x / tile,
  y: -y / tile,
  width: width / tile,
  height: height / tile,
});
