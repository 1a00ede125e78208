/** The sheens that the drawings of the box share, as `url(#sb-brass)` and so on. Each is lit from the left. */

const SHEENS = {
  brass: ['#7a5716', '#f9e6a0', '#d9ac45', '#a87c24', '#5f420f'],
  steel: ['#5d666d', '#ffffff', '#c3cad0', '#8a939a', '#434a50'],
  iron: ['#101112', '#55595d', '#303336', '#1d1f21', '#0a0b0c'],
  gloss: ['#0005', '#fff5', '#fff0', '#0002', '#0007'],
};
const OFFSETS = [0, 0.28, 0.5, 0.75, 1];

export function Metals() {
  return (
    <svg class="sb-metals" aria-hidden="true">
      {Object.entries(SHEENS).map(([name, colours]) => (
        <linearGradient key={name} id={`sb-${name}`}>
          {colours.map((colour, stop) => (
            <stop key={stop} offset={OFFSETS[stop]} stop-color={colour} />
          ))}
        </linearGradient>
      ))}
    </svg>
  );
}
