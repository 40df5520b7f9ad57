import { Html, html } from "../view/html.js";
import { body, firstView, reportTitle } from "../view/regions.js";
import { type PageData, stringifyData } from "../view/report-data.js";
import { pageScript } from "./script.js";
import { STYLES, WIDTHS } from "./styles.js";

// The browser itself refuses any request for anything outside the file.
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

export function reportDocument(data: PageData): string {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="generator" content="Tauline ${data.version}">
<title>${reportTitle(data)}</title>
<link rel="icon" href="data:,">
<style>${new Html(STYLES)}</style>
</head>
<body>
${body(firstView(data, WIDTHS))}
<script type="application/json" id="report-data">${new Html(stringifyData(data))}</script>
${pageScript()}
</body>
</html>
`.markup;
}
