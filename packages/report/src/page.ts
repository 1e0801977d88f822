// One self-contained page: no script, and nothing to fetch.
import type { Claim } from "./claims.js";
import { html, type Markup } from "./html.js";

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly method: string;
  readonly findings: readonly (readonly [subject: string, text: string])[];
  /** Absent where no subject could be studied. */
  readonly figure?: { readonly svg: string; readonly dataFile: string };
}

export interface Page {
  readonly title: string;
  /** What the page begins with. */
  readonly headlines?: readonly string[];
  readonly introduction: readonly string[];
  readonly sections: readonly Section[];
  readonly claims?: { readonly introduction: string; readonly rows: readonly Claim[]; readonly dataFile: string };
  /** Each subject's scenario, as text. */
  readonly scenarios: readonly (readonly [subject: string, text: string])[];
}

const STYLE = `
body { max-width: 58rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif; color: #1b1f24; background: #fff; overflow-wrap: break-word }
h1 { font-size: 1.7rem; line-height: 1.25 }
h2 { margin-top: 2.8rem; font-size: 1.25rem }
#findings { padding: .8rem 1rem .8rem 2rem; background: #f3f6f9; border-radius: 6px }
a { color: #0b62a4 }
figure { margin: 1rem 0; break-inside: avoid }
svg { max-width: 100%; height: auto }
figcaption, small { color: #57606a; font-size: .85rem }
.scrolls, pre { overflow-x: auto }
table { border-collapse: collapse; font-size: .88rem; min-width: 40rem }
th, td { padding: .45rem .6rem; border-bottom: 1px solid #d8dee4; text-align: left; vertical-align: top }
td:not(:nth-child(2)) { white-space: nowrap }
td:last-child { font-weight: 600 }`;

const SIGNS = { holds: "✓", "holds in part": "◐", "does not hold": "✗" };

export function pageHtml({ title, headlines = [], introduction, sections, claims, scenarios }: Page): string {
  const contents = [...sections, ...(claims ? [{ id: "claims", title: "The paper's claims" }] : [])];
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>${title}</title>
        ${{ markup: `<style>${STYLE}</style>` }}
      </head>
      <body>
        <h1>${title}</h1>
        ${
          headlines.length > 0
            ? html`<ul id="findings">
                ${headlines.map((text) => html`<li>${text}</li>`)}
              </ul>`
            : ""
        }
        ${introduction.map((text) => html`<p>${text}</p>`)}
        <ol>
          ${contents.map((each) => html`<li><a href="#${each.id}">${each.title}</a></li>`)}
        </ol>
        ${sections.map(sectionHtml)} ${claims ? claimsHtml(claims) : ""}
        <h2>What this rests on</h2>
        ${scenarios.map(
          ([name, text]) =>
            html`<details>
              <summary>${name}</summary>
              <pre>${text}</pre>
            </details>`,
        )}
      </body>
    </html>`.markup;
}

function dataLink(file: string): Markup {
  return html`Data: <a href="${encodeURIComponent(file)}">${file}</a>`;
}

function sectionHtml({ id, title, method, findings, figure }: Section): Markup {
  return html`<section id="${id}">
    <h2>${title}</h2>
    <p>${method}</p>
    <ul>
      ${findings.map(([name, text]) => html`<li><b>${name}.</b> ${text}</li>`)}
    </ul>
    ${
      figure
        ? html`<figure>
            <div role="img" aria-label="${title}">${{ markup: figure.svg }}</div>
            <figcaption>${dataLink(figure.dataFile)}</figcaption>
          </figure>`
        : ""
    }
  </section>`;
}

function claimsHtml({ introduction, rows, dataFile }: NonNullable<Page["claims"]>): Markup {
  const row = ({ section, claim, criterion, ours, verdict }: Claim): Markup =>
    html`<tr>
      <td>${section}</td>
      <td>${claim}<br /><small>${criterion}.</small></td>
      <td>${ours.split("; ").map((figure) => html`<div>${figure}</div>`)}</td>
      <td>${SIGNS[verdict]} ${verdict}</td>
    </tr>`;
  return html`<section id="claims">
    <h2>The paper's claims</h2>
    <p>${introduction}</p>
    <div class="scrolls">
      <table>
        <tr>
          <th>Section</th>
          <th>Claim and criterion</th>
          <th>Our figures</th>
          <th>Verdict</th>
        </tr>
        ${rows.map(row)}
      </table>
    </div>
    <p><small>${dataLink(dataFile)}</small></p>
  </section>`;
}
