import { headingOf } from "@sardop/charts";
import type { JSX } from "preact";
import type { History } from "../protocol.js";

const LABELS: Partial<Record<string, string>> = {
  t: "time",
  lat: "latitude",
  lon: "longitude",
  slant_range: "slant range",
};
const isParameter = (name: string): boolean => name.startsWith("f_");

/** The row at the cursor, with every digit that the command line prints. */
export function Readout({ history, cursor }: { history: History; cursor: number }): JSX.Element | null {
  const [row, pinned] = [history.present.rows.at(cursor), history.pinned?.rows.at(cursor)];
  if (!row) return null;
  const names = Object.keys(row).filter(
    (name) => name !== "status" || row.status !== "ok" || (pinned && pinned.status !== "ok"),
  );
  const [times, others] = [
    names.filter((name) => /^(t_s|time_utc|status)$/.test(name)),
    names.filter((name) => !/^(t_s|time_utc|status)$/.test(name)),
  ];
  return (
    <section class="card readout" aria-label="Values at the cursor">
      <dl>
        {[...times, ...others.filter(isParameter), ...others.filter((name) => !isParameter(name))].map((name) => {
          const { label, unit } = headingOf(name);
          const [now, before] = [row[name], pinned?.[name]];
          const differs = before !== undefined && before !== now;
          return (
            <div key={name} class={isParameter(name) ? "parameter" : undefined}>
              <dt>
                {LABELS[label] ?? label} <span class="unit">{unit}</span>
              </dt>
              <dd data-column={name}>{now ?? "–"}</dd>
              {differs && <dd class="pinned">pinned {before ?? "–"}</dd>}
              {differs && typeof now === "number" && typeof before === "number" && (
                <dd class="difference">Δ {Number(difference(name, now, before).toPrecision(7))}</dd>
              )}
            </div>
          );
        })}
      </dl>
    </section>
  );
}

/** Angles differ the short way round. */
function difference(name: string, now: number, before: number): number {
  const plain = now - before;
  return name.endsWith("_deg") ? plain - 360 * Math.round(plain / 360) : plain;
}
