/** A lever seen from the signalman's side: polished handle, catch, painted shaft, and a brass plate with its pulls. */

import type { Lever } from '../../../shared/frames.ts';

/** A power-worked lever has this much cut off its handle, as a reminder that it needs no heave. */
const CUT_DOWN = 20;
const PLATE = { top: 68, head: 25, line: 11.5, rows: 4 };

interface Props {
  lever: Lever;
  pulls: number[];
  collar: boolean;
}

export function LeverPicture({ lever, pulls, collar }: Props) {
  const top = lever.power ? CUT_DOWN : 0;
  const shaft = 'M17.5 58h15l1.5 122h-18z';
  const perRow = Math.ceil(pulls.length / PLATE.rows);
  const rows = pulls.flatMap((_, at) => (at % perRow === 0 ? [pulls.slice(at, at + perRow).join(' ')] : []));
  const height = PLATE.head + (rows.length > 0 ? rows.length * PLATE.line + 6 : 0);

  return (
    <svg class="sb-lever-picture" viewBox="0 0 50 180" aria-hidden="true">
      <g class="sb-catch">
        <path d={`M33 60c6-6 5-14 4.5-22V${top + 14}`} />
        <path d={`M32.6 60c6-6 5-14 4.5-22V${top + 14}`} class="sb-catch-gleam" />
      </g>
      <rect x="34" y="60" width="3" height="104" fill="url(#sb-iron)" />
      <path d={`M19.5 ${top + 5}a5.5 5 0 0 1 11 0L29 48l3.5 10h-15L21 48z`} fill="url(#sb-steel)" />
      <path d={shaft} class="sb-paint" />
      <path d={shaft} fill="url(#sb-gloss)" />
      <rect x="15.5" y="56" width="22.5" height="6" rx="2" fill="url(#sb-steel)" />
      <rect x="13" y="156" width="26" height="22" rx="2.5" fill="url(#sb-iron)" />
      <path d="M17 162h18M17 167h18M17 172h18" stroke="#000" opacity="0.5" />

      <g class="sb-badge" transform={`translate(25 ${PLATE.top})`}>
        <rect x="-14.5" y="2" width="32" height={height} rx="10" opacity="0.35" />
        <rect x="-16" width="32" height={height} rx="10" fill="url(#sb-brass)" />
        <rect x="-14" y="2" width="28" height={height - 4} rx="8" fill="#f0dc9c" />
        <text y="18.5" class="sb-badge-number">
          {lever.number}
        </text>
        {rows.length > 0 && <path d="M-10 23h20" stroke="#4a3510" />}
        {rows.map((row, at) => (
          <text key={row} y={PLATE.head + (at + 0.85) * PLATE.line} font-size={11.5 / Math.sqrt(perRow)}>
            {row}
          </text>
        ))}
      </g>

      {collar && (
        <g>
          <rect x="11" y="34" width="31" height="15" rx="4" fill="#d8261c" stroke="#fff" stroke-width="1.5" />
          <rect x="11" y="34" width="31" height="15" rx="4" fill="url(#sb-gloss)" />
        </g>
      )}
    </svg>
  );
}
