import { symbolOf, typeset } from "@sardop/panels";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { History } from "../protocol.js";
import { boundText, meaningful } from "./digits.js";

/** The row at the cursor, rounded for reading. A click copies a value with every digit. */
export function Readout({ history, cursor }: { history: History; cursor: number }): JSX.Element | null {
  const [copied, setCopied] = useState<{ row: unknown; text: string }>();
  const [row, pinned] = [history.present.rows.at(cursor), history.pinned?.rows.at(cursor)];
  if (!row) return null;
  const allWell = row.status === "ok" && (!pinned || pinned.status === "ok");
  const columns = history.columns.filter(({ name }) => name !== "status" || !allWell);
  const copy = (name: string): void => {
    const value = String(row[name]);
    void Promise.resolve()
      .then(() => navigator.clipboard.writeText(value))
      .then(
        () => `Copied ${value}`,
        () => `${name} is ${value}`,
      )
      .then((text) => {
        setCopied({ row, text });
      });
  };
  return (
    <section class="card readout" aria-label="Values at the cursor">
      <dl>
        {columns.map(({ name, label, unit, description, principal, rounding = 0 }) => {
          const [now, before, bound] = [row[name], pinned?.[name], row[`error_${name}`]];
          const noise = Math.max(rounding, typeof bound === "number" ? bound / 10 : 0);
          const shown = (value: unknown): string =>
            typeof value === "number" ? meaningful(value, name, noise) : typeof value === "string" ? value : "–";
          const apart = typeof now === "number" && typeof before === "number" && difference(name, now, before);
          const differs = before !== undefined && (apart === false ? before !== now : shown(apart) !== "0");
          return (
            <div key={name} class={principal ? "parameter" : undefined}>
              <dt title={`${name}: ${description.replaceAll("`", "")}`}>
                {principal && label.startsWith("f_") ? symbolOf(name) : typeset(label)} <span class="unit">{unit}</span>
              </dt>
              <dd data-column={name} data-value={String(now ?? "–")}>
                <button
                  type="button"
                  title={`Copy ${now ?? ""}`}
                  disabled={now === null}
                  onClick={() => {
                    copy(name);
                  }}
                >
                  {shown(now)}
                </button>
                {typeof bound === "number" && <span class="unit"> ± {boundText(bound)}</span>}
              </dd>
              {differs && (
                <dd class="pinned" title={String(before)}>
                  pinned {shown(before)}
                </dd>
              )}
              {differs && apart !== false && <dd class="difference">Δ {shown(apart)}</dd>}
            </div>
          );
        })}
      </dl>
      <p class="hint" id="copied" role="status">
        {copied?.row === row ? copied.text : "Click a value to copy it with every digit."}
      </p>
    </section>
  );
}

/** Angles differ the short way round. */
function difference(name: string, now: number, before: number): number {
  const plain = now - before;
  return name.endsWith("_deg") ? plain - 360 * Math.round(plain / 360) : plain;
}
