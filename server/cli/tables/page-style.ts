/** The look of the printable control tables: a drawing-office sheet, in ink that photocopies. */
export const PAGE_STYLE = `
@page { size: A4 landscape; margin: 10mm; }
* { box-sizing: border-box; }
html { font: 12px/1.35 'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif; color: #14202b; background: #fff; }
body { max-width: 1700px; margin: 0 auto; padding: 2.5em; }
p, h1, figure, dl, dd { margin: 0; }
header { display: flex; flex-wrap: wrap; gap: 1em; justify-content: space-between; align-items: end; padding-bottom: 0.8em; border-bottom: 4px double; }
header div p, h2 { text-transform: uppercase; letter-spacing: 0.12em; color: #1f5c8b; }
h1 { font-size: 2.6em; line-height: 1.15; }
h2 { margin: 2em 0 0.6em; font-size: 1.15em; break-after: avoid; }
h2 small { margin-left: 0.8em; font-weight: normal; text-transform: none; letter-spacing: 0; color: #566573; }
section { overflow-x: auto; }
figure { position: relative; margin-bottom: 0.8em; border: 1px solid #9aa7b2; break-inside: avoid; }
figure > svg { display: block; width: 100%; }
figcaption { position: absolute; top: 0.3em; right: 0.6em; color: #566573; }
.drawing { position: absolute; width: 0; height: 0; }
table { border-collapse: collapse; }
th, td { padding: 0.3em 0.55em; border: 1px solid #b9c3cc; text-align: left; vertical-align: top; }
thead th { background: #e9eff4; text-align: center; vertical-align: middle; }
thead, tbody { border: 1.5px solid; break-inside: avoid; }
span { display: inline-block; margin-right: 0.25em; }
.tracks { min-width: 11em; }
.overlapPoints, .overlapTracks { min-width: 6.5em; }
.release { min-width: 10.5em; }
tbody th, .exit, .class, .overlapRelease, .approachRelease, .indicator { white-space: nowrap; }
.overlapPoints p + p, .overlapTracks p + p { margin-top: 0.2em; padding-top: 0.2em; border-top: 1px dotted #7c8a96; }
table + table { margin-top: 1em; }
.frame tbody { border-width: 1px; }
.frame tbody th { text-align: right; }
.colour { white-space: nowrap; }
.colour i { float: left; width: 0.7em; height: 1.3em; margin-right: 0.5em; border: 1px solid #14202b; }
.colour p { margin-left: 1.2em; }
.electricLocks p, .fittings p { display: inline; }
.electricLocks p + p::before, .fittings p + p::before { content: '· '; }
dl { display: flex; flex-wrap: wrap; gap: 0.3em 2.5em; margin-top: 0.8em; }
dt, dd { display: inline; }
dt { margin-right: 0.6em; font-weight: bold; }
footer { margin-top: 2em; color: #566573; }
@media print {
  html { font-size: 6.5pt; print-color-adjust: exact; }
  body { padding: 0 1px; }
  section { overflow: visible; }
  .frame { break-inside: avoid; }
  figure > svg { max-height: 78mm; }
}
`;
