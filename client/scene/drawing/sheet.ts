/** Paints the sheet of pictures and letters. Most are pale, to be tinted where they are used. */

import { dice } from '../site/chance.ts';
import { GLYPHS, PICTURES, SHEET_SIZE, type Glyph, type Lettering, type Picture } from './pictures.ts';

type Brush = CanvasRenderingContext2D;
type Painting = (brush: Brush, width: number, height: number) => void;

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).join('');
const FONT = `bold 46px 'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif`;

const PAINTINGS: Record<keyof typeof PICTURES, Painting> = {
  oak: tree(1, 88, 0.37, 0.3),
  ash: tree(2, 78, 0.3, 0.34),
  beech: tree(3, 100, 0.34, 0.35),
  poplar: tree(4, 84, 0.2, 0.39),
  pine,
  bush: (brush, width, height) =>
    foliage(brush, 5, 86, width / 2, height * 0.72, width * 0.36, height * 0.45),
  hedge,
  fence,
  valance: (brush, width, height) => boards(brush, width, height, 8, 0, true),
  paling: (brush, width, height) => boards(brush, width, height, 10, 4, false),
  lattice,
  disc: (brush, width) => oval(brush, '#fff', width / 2, width / 2, width / 2 - 2),
  glow,
  person,
  sheep,
};

/** `names` holds any characters beyond ASCII that signs will need. */
export function paintSheet(names: string): { canvas: HTMLCanvasElement; lettering: Lettering } {
  const { canvas, brush } = newCanvas(SHEET_SIZE, SHEET_SIZE);

  for (const [name, picture] of Object.entries(PICTURES)) {
    within(brush, picture, PAINTINGS[name as keyof typeof PICTURES]);
  }

  return { canvas, lettering: paintLetters(brush, PRINTABLE + names) };
}

export function newCanvas(width: number, height: number): { canvas: HTMLCanvasElement; brush: Brush } {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // This hint keeps the painting off the GPU, which is slow at thousands of small shapes.
  const brush = canvas.getContext('2d', { willReadFrequently: true });
  if (!brush) throw new Error('The browser gave no canvas to paint on');

  return { canvas, brush };
}

function within(brush: Brush, picture: Picture, painting: Painting): void {
  brush.save();
  brush.translate(picture.x, picture.y);
  brush.beginPath();
  brush.rect(0, 0, picture.width, picture.height);
  brush.clip();
  painting(brush, picture.width, picture.height);
  brush.restore();
}

function paintLetters(brush: Brush, characters: string): Lettering {
  const { top, width, height } = GLYPHS;
  const perRow = Math.floor(SHEET_SIZE / width);
  const room = perRow * Math.floor((SHEET_SIZE - top) / height);
  const lettering = new Map<string, Glyph>();

  Object.assign(brush, { font: FONT, fillStyle: '#fff', textAlign: 'center' });

  [...new Set(characters)].slice(0, room).forEach((character, index) => {
    const x = (index % perRow) * width;
    const y = top + Math.floor(index / perRow) * height;
    brush.fillText(character, x + width / 2, y + height * 0.79);
    lettering.set(character, { x, y, width, height, advance: brush.measureText(character).width / height });
  });

  return lettering;
}

function oval(brush: Brush, colour: string, x: number, y: number, wide: number, tall = wide): void {
  brush.fillStyle = colour;
  brush.beginPath();
  brush.ellipse(x, y, wide, tall, 0, 0, 2 * Math.PI);
  brush.fill();
}

/** Clumps of leaves within an oval, each lit from the upper left. */
function foliage(
  brush: Brush,
  seed: number,
  hue: number,
  x: number,
  y: number,
  wide: number,
  tall: number,
): void {
  const roll = dice(seed, x);
  const clump = Math.min(wide, tall) * 0.2 + 6;

  for (let count = 0; count < 52; count++) {
    const angle = roll() * 2 * Math.PI;
    const out = Math.sqrt(roll());
    const right = Math.cos(angle) * out;
    const down = Math.sin(angle) * out;

    for (let leaf = 0; leaf < 46; leaf++) {
      const turn = roll() * 2 * Math.PI;
      const reach = Math.sqrt(roll());
      const dx = Math.cos(turn) * reach;
      const dy = Math.sin(turn) * reach;
      const light = 24 - down * 6 - right * 3 - dy * 7 - dx * 3 + roll() * 6;
      const colour = `hsl(${hue - light * 0.5 + roll() * 22} 36% ${light}%)`;
      oval(
        brush,
        colour,
        x + right * wide + dx * clump,
        y + down * tall + dy * clump * 0.8,
        1.8 + roll() * 2.2,
      );
    }
  }
}

function tree(seed: number, hue: number, spread: number, rise: number): Painting {
  return (brush, width, height) => {
    const crown = height * (rise + 0.1);
    brush.strokeStyle = '#3b3126';

    for (const lean of [0, -0.6, 0.5]) {
      brush.lineWidth = lean ? 5 : 11;
      brush.beginPath();
      brush.moveTo(width / 2, height);
      brush.quadraticCurveTo(width / 2, height * 0.7, width * (0.5 + lean * spread), crown);
      brush.stroke();
    }

    foliage(brush, seed, hue, width / 2, crown, width * spread, height * rise);
  };
}

function pine(brush: Brush, width: number, height: number): void {
  const roll = dice(6, 0);
  brush.fillStyle = '#3b2d22';
  brush.fillRect(width / 2 - 3, height * 0.3, 6, height);

  for (let count = 0; count < 1300; count++) {
    const down = Math.sqrt(roll());
    const right = (roll() * 2 - 1) * down * (0.65 + 0.35 * ((down * 9) % 1));
    const colour = `hsl(${125 + roll() * 20} 28% ${18 - right * 6 + roll() * 7}%)`;
    oval(brush, colour, width * (0.5 + right * 0.43), 8 + down * height * 0.85, 3.2, 1.8);
  }
}

function hedge(brush: Brush, width: number, height: number): void {
  brush.fillStyle = '#22341a';
  brush.fillRect(0, height * 0.55, width, height);

  for (let x = 30; x < width; x += 90) foliage(brush, 7, 92, x, height * 0.66, 62, height * 0.38);
}

/** Concrete posts and wire. */
function fence(brush: Brush, width: number, height: number): void {
  brush.fillStyle = '#77746c';
  for (let y = 10; y < height - 6; y += 10) brush.fillRect(0, y, width, 1);

  brush.fillStyle = '#b9b4a6';
  for (let x = width / 8; x < width; x += width / 4) brush.fillRect(x - 2, 4, 5, height);
}

/** Upright boards, pointed at the bottom for a canopy or at the top for a fence. */
function boards(
  brush: Brush,
  width: number,
  height: number,
  pitch: number,
  gap: number,
  hanging: boolean,
): void {
  const [root, shoulder, tip] = hanging ? [0, height - 10, height - 2] : [height, 9, 3];
  brush.fillStyle = '#c4c4c4';
  brush.fillRect(0, hanging ? 0 : height * 0.3, width, hanging ? shoulder : 4);
  brush.fillRect(0, height * 0.62, width, 4);
  brush.fillStyle = '#fff';

  for (let x = 0; x < width; x += pitch) {
    const far = x + pitch - gap - 0.7;
    brush.fill(new Path2D(`M${x} ${root}V${shoulder}L${(x + far) / 2} ${tip}L${far} ${shoulder}V${root}Z`));
  }
}

function lattice(brush: Brush, width: number, height: number): void {
  Object.assign(brush, { strokeStyle: '#fff', fillStyle: '#fff', lineWidth: 4 });
  brush.fillRect(0, 0, width, 7);
  brush.fillRect(0, height - 7, width, 7);

  for (let x = 0; x < width; x += height) {
    brush.stroke(new Path2D(`M${x} 0l${height} ${height}V0l${-height} ${height}`));
  }
}

function glow(brush: Brush, width: number): void {
  const half = width / 2;
  const fade = brush.createRadialGradient(half, half, 0, half, half, half - 2);

  for (let step = 0; step <= 10; step++)
    fade.addColorStop(step / 10, `rgb(255 255 255 / ${(1 - step / 10) ** 2.4})`);
  brush.fillStyle = fade;
  brush.fillRect(0, 0, width, width);
}

function person(brush: Brush): void {
  brush.fillStyle = '#3a3a42';
  brush.fill(new Path2D('M14 62h20l-1 50h-8l-1-34l-1 34h-8Z'));
  brush.fillStyle = '#e8e8e8';
  brush.fill(new Path2D('M18 20h12l8 5l3 38h-5l-1 11H13l-1-11H7l3-38Z'));
  oval(brush, '#ffd9b8', 24, 12, 6, 8);
  oval(brush, '#4a3828', 24, 7, 6.5, 4.5);
}

function sheep(brush: Brush): void {
  brush.fillStyle = '#2c2823';
  for (const x of [22, 31, 56, 64]) brush.fillRect(x, 40, 4, 24);
  oval(brush, '#e9e4d2', 44, 30, 32, 19);
  oval(brush, '#2c2823', 80, 38, 7, 11);
}
