/** The face of a block instrument: a needle that hangs at Normal, and is drawn to either side. */

import type { Needle } from '../../../shared/frames.ts';
import { BLOCK_LEGEND, type Legend } from '../logic/legends.ts';

/** A legend's first word, and the rest of it. */
export function twoLines(words: string): [string, string] {
  const [first, ...rest] = words.toUpperCase().split(' ');

  return [first, rest.join(' ')];
}

interface Props {
  /** Such as "From Ashby". */
  title: string;
  needle: Needle;
  legend?: Legend;
}

export function Dial({ title, needle, legend = BLOCK_LEGEND }: Props) {
  const sector = (of: Needle, outline: string, x: number, y: number) => (
    <g class="sb-sector" data-needle={of} data-shown={of === needle}>
      <path d={outline} />
      {twoLines(legend[of]).map((line, at) => (
        <text key={at} x={x} y={y + at * 9.5} font-size={line.length > 7 ? 7.2 : 9.2}>
          {line}
        </text>
      ))}
    </g>
  );

  return (
    <div class="sb-dial" role="img" aria-label={`${title}: ${legend[needle]}`}>
      <svg viewBox="0 0 100 66" aria-hidden="true">
        <rect width="100" height="66" fill="#efe7cf" />
        {sector('train-on-line', 'M50 16L2 22V53H36z', 20.5, 40)}
        {sector('line-clear', 'M50 16L98 22V53H64z', 79.5, 40)}
        {sector('normal', 'M50 16L64 53H72V64H28V53H36z', 50, 62)}
        <g class="sb-needle" data-needle={needle}>
          <path d="M50 8l3.6 8L50 52l-3.6-36z" />
        </g>
        <circle cx="50" cy="16" r="3.6" fill="url(#sb-brass)" />
        <path d="M0 0H62L22 66H0z" fill="#fff" opacity="0.1" />
      </svg>
      <span class="sb-ivory">{title}</span>
    </div>
  );
}
