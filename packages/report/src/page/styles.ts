/** The width of the text column on a wide screen, and a phone's. */
export const WIDTHS: readonly number[] = [960, 350];

export const STYLES = `
:root {
  color-scheme: light dark;
  --paper: #fff; --ink: #1c2128; --quiet: #57606a; --rule: #dde1e6; --tint: #f4f5f7;
  --link: #1c63b7; --up: #c2410c; --down: #1c63b7;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --paper: #14181f; --ink: #e3e8ef; --quiet: #a0aab8; --rule: #2e3642; --tint: #1d232c;
    --link: #7db4f5; --up: #fb9a5c; --down: #7db4f5;
  }
}
* { box-sizing: border-box; }
html { scroll-padding-top: 4.5rem; -webkit-text-size-adjust: 100%; }
body {
  margin: 0; background: var(--paper); color: var(--ink); overflow-wrap: break-word;
  font: 1rem/1.55 system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif;
}
main { max-width: 1000px; margin: 0 auto; padding: clamp(20px, 4vw, 44px) 20px 48px; }
header { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1.5rem; font-size: .875rem;
  padding-bottom: .7rem; border-bottom: 2px solid var(--ink); }
header > * { min-width: 0; }
header span, .quiet, small, figcaption, footer { color: var(--quiet); }
h1, h2 { font-family: Charter, "Iowan Old Style", Georgia, "Liberation Serif", serif; font-weight: 600; line-height: 1.18; }
h1 { font-size: clamp(1.45rem, 1.05rem + 1.8vw, 2.2rem); margin: 1.5rem 0 .8rem; letter-spacing: -.01em; }
h2 { font-size: clamp(1.4rem, 1.15rem + 1vw, 1.75rem); margin: 0 0 .6rem; }
h1, h2.sentence { text-wrap: balance; }
h2.sentence { font-size: clamp(1.25rem, 1rem + 1.2vw, 1.75rem); margin-top: 1.8rem; }
h1 em, h2 em { font-style: normal; }
h1 > span, h2 > span { white-space: nowrap; }
.up { color: var(--up); }
.down { color: var(--down); }
h3 { font-size: 1rem; margin: 1.6rem 0 .4rem; }
p, ul, figcaption { max-width: 46rem; }
p { margin: .5rem 0; }
ul { margin: 0; padding-left: 1.2rem; }
li + li { margin-top: .3rem; }
.lead { font-size: 1.125rem; max-width: none; }
.quiet, #notes ul, .settings { font-size: .875rem; }
.warning { padding: .5rem .8rem; border-left: 3px solid var(--up); background: var(--tint); }
small { display: block; font-size: .78rem; font-weight: 400; }
section { margin-top: 3rem; padding-top: 1.6rem; border-top: 1px solid var(--rule); }
#models { margin-top: 0; border: 0; }
h3.ensemble { margin-top: 2.2rem; font-size: 1.25rem; }
.controls.part { margin-top: 3rem; padding-top: .8rem; border-top: 2px solid var(--ink); }
.levels th:first-child { white-space: nowrap; }
.levels td:last-child { white-space: normal; }
.appendix { margin: 0; padding: .5rem 0; border-bottom: 1px solid var(--rule); }
.appendix > summary { font-size: 1rem; }

.tiles { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: clamp(6px, 1.4vw, 14px); margin: 1.3rem 0; }
.tiles > div { padding: .6rem clamp(.55rem, 1.6vw, 1rem); border-radius: 0 0 6px 6px; background: var(--tint); border: solid var(--ink); border-width: 3px 0 0; }
.tiles > :first-child { border-color: #3a72e4; }
.tiles > :last-child { border-color: #de431e; }
.tiles.plain > div { border-color: var(--ink); }
.tiles dt { font-size: .875rem; font-weight: 600; }
.tiles dt small { display: inline; }
.tiles dd { margin: 0; font-size: clamp(1rem, .8rem + 1.2vw, 1.6rem); font-weight: 600; line-height: 1.35; }

figure { margin: 1.8rem 0 0; }
figure svg.tauline-plot { display: block; }
figcaption { margin-top: .5rem; font-size: .84rem; }
.figure-head { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; margin-bottom: .4rem; }
.figure-head h3 { margin: 0; }
.save { padding: .3rem 0 .3rem .5rem; border: 0; background: none; color: var(--quiet); font: inherit; font-size: .75rem;
  white-space: nowrap; cursor: pointer; }
.save:hover, a:hover { color: var(--link); text-decoration: underline; }
.pair { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0 32px; }
#overview .pair figure { margin-top: .6rem; }
.narrow { display: none; }
.ready #map svg { cursor: pointer; }

.intervals td:last-child { width: 46%; }
.track { position: relative; height: 1.1rem; margin-right: 5px; }
.track > * { position: absolute; top: 50%; transform: translateY(-50%); }
.track .zero { height: 2.1rem; border-left: 1px solid var(--quiet); }
.track .bar { height: 4px; border-radius: 2px; background: currentColor; opacity: .55; }
.track .dot { width: 10px; height: 10px; margin-left: -5px; border: 2px solid; border-radius: 50%; background: currentColor; }
.track .dot.noise { background: var(--paper); }

#picker:has(select) { position: sticky; top: 0; z-index: 1; }
.picker { display: flex; flex-wrap: wrap; align-items: center; gap: .3rem 1.5rem;
  margin-top: 2.2rem; padding: .6rem 0; background: var(--paper); border: solid var(--rule); border-width: 1px 0; }
.picker label { flex: 1; }
.picker select { flex: 0 1 18rem; }
.controls { display: flex; flex-wrap: wrap; gap: .4rem 1rem; margin-top: .6rem; }
label { display: flex; align-items: center; gap: .5rem; min-width: 0; font-size: .875rem; font-weight: 600; }
select { min-width: 0; padding: .35rem .4rem; border: 1px solid var(--rule); border-radius: 6px; background: var(--tint);
  color: inherit; font: inherit; font-size: 1rem; font-weight: 400; }
nav { display: flex; flex-wrap: wrap; gap: .2rem 1.1rem; font-size: .875rem; }
a { color: var(--link); text-decoration: none; }
.unscripted { font-size: .8rem; color: var(--quiet); }
html:not(.ready) .scripted, .ready .unscripted { display: none; }
html:not(.ready) select { pointer-events: none; }

.table { margin-top: 1.8rem; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums; }
caption { padding-bottom: .3rem; text-align: left; font-size: 1rem; font-weight: 600; }
th, td { padding: .4rem 0 .4rem .8rem; border-bottom: 1px solid var(--rule); text-align: right; vertical-align: baseline; }
td, .whole { white-space: nowrap; }
th { font-weight: 400; }
thead th { color: var(--quiet); border-color: var(--quiet); }
th:first-child { padding-left: 0; text-align: left; }
th small { overflow-wrap: anywhere; }
details { margin-top: 1rem; }
details .table { margin-top: .6rem; }
details caption { font-size: .84rem; font-weight: 400; color: var(--quiet); }
summary { color: var(--link); font-size: .875rem; cursor: pointer; }
.settings { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .25rem 1.5rem; margin: 0; }
.settings dt { color: var(--quiet); }
.settings dd { margin: 0; }
pre { margin: .4rem 0; padding: .6rem .8rem; border-radius: 6px; background: var(--tint); font-size: .8rem;
  white-space: pre-wrap; overflow-wrap: anywhere; }
footer { margin-top: 3rem; padding-top: 1rem; border-top: 2px solid var(--ink); font-size: .8rem; }

@media (min-width: 800px) {
  .pair { grid-template-columns: repeat(2, minmax(0, 1fr)); }
  section table small { display: inline; margin-left: .5rem; }
  section details table small { display: block; }
}
@media screen and (max-width: 640px) {
  .wide, .picker:not(.plain) nav { display: none; }
  .narrow { display: block; }
  .lead { font-size: 1rem; }
  .tiles { grid-template-columns: minmax(0, 1fr); gap: 4px; }
  .tiles > div { display: flex; justify-content: space-between; align-items: center; gap: .6rem; padding: .35rem .7rem;
    border-width: 0 0 0 3px;  border-radius: 0 6px 6px 0; }
  .tiles dt { flex: none; }
  .tiles dt small { display: block; }
  .tiles dd { text-align: right; }
  .tiles small { font-size: .72rem; }
  .tiles .aside { display: inline-block; }
  .picker { column-gap: .6rem; }
  .picker select { flex: none; }
  .controls label { flex: 1; flex-direction: column; align-items: stretch; gap: .1rem; }
  table { font-size: .8rem; }
  th, td { padding-left: .5rem; }
  td small { white-space: normal; font-size: .72rem; }
  .intervals td small { white-space: nowrap; }
  .intervals td:last-child { width: 34%; }
  .picker label { flex-direction: column; align-items: stretch; gap: 0; }
  .settings { grid-template-columns: minmax(0, 1fr); gap: 0; }
  .settings dd { margin-bottom: .4rem; }
}
@media print {
  :root { color-scheme: light; }
  .picker, nav, .scripted { display: none; }
  figure, table, .tiles { break-inside: avoid; }
  h2, h3 { break-after: avoid; }
}
`;
