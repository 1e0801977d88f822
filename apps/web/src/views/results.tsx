// The middle of the page: the views, and the cursor that they share.
import type { JSX } from "preact";
import { Switch } from "../form/controls.js";
import { Keyed } from "../form/fields.js";
import type { Sheet } from "../protocol.js";
import type { Explorer } from "../state/explorer.js";
import { VIEWS } from "../state/link.js";
import { FIRST_VALUES, STUDY_SCHEMAS, withOption } from "../state/study-options.js";
import { SheetView } from "./sheet.js";
import { steeringSheet } from "./steering.js";

interface Props {
  readonly explorer: Explorer;
}

/** Empty axes, which are built while the first result is computed. */
const AWAITED: Sheet = {
  sections: [
    {
      title: "Doppler parameters",
      panels: Array.from({ length: 4 }, () => ({ kind: "lines", x: "Time", y: "…", seconds: 1, points: [] })),
    },
  ],
  notes: [],
};

export function Navigation({ explorer }: Props): JSX.Element {
  const { result, aim } = explorer.configuration;
  const { hasProduct, aims = [] } = result.value?.history ?? {};
  return (
    <div class="navigation">
      <nav aria-label="Views">
        {VIEWS.filter((view) => view !== "check" || hasProduct).map((view) => (
          <button
            type="button"
            aria-current={view === explorer.view.value}
            onClick={() => (explorer.wantedView.value = view)}
          >
            {view[0].toUpperCase() + view.slice(1)}
          </button>
        ))}
      </nav>
      <div class="cursors">
        <TimeCursor explorer={explorer} />
        {aims.length > 1 && (
          <Switch
            id="followed-aim"
            label="Aim"
            choices={aims.map((name, index) => [String(index), name])}
            chosen={String(Math.min(aim.value, aims.length - 1))}
            choose={(index) => {
              aim.value = Number(index);
              void explorer.configuration.compute();
            }}
          />
        )}
      </div>
      <Progress explorer={explorer} />
    </div>
  );
}

function TimeCursor({ explorer }: Props): JSX.Element {
  const [instants, t] = [explorer.instants.value, explorer.time.value];
  const text = t === undefined ? "" : `${Number(t.toFixed(3))} s`;
  return (
    <div class="time">
      <label for="cursor">Time</label>
      <input
        id="cursor"
        type="range"
        max={Math.max(0, instants.length - 1)}
        disabled={instants.length < 2}
        value={explorer.cursor.value}
        aria-valuetext={text}
        onInput={({ currentTarget }) => (explorer.wantedTime.value = instants[currentTarget.valueAsNumber])}
      />
      <span>{text}</span>
    </div>
  );
}

function Progress({ explorer }: Props): JSX.Element | null {
  const shares = Object.values(explorer.lanes).map((lane) => lane.progress.value);
  if (shares.every((share) => share === undefined)) return null;
  const share = shares.find((each) => typeof each === "number");
  return share === undefined ? (
    <progress key="unknown" aria-label="Computing" />
  ) : (
    <progress aria-label="Computing" value={share} />
  );
}

export function Messages({ explorer }: Props): JSX.Element {
  const { fault, result } = explorer.configuration;
  const notice = explorer.notice.value;
  return (
    <div class="messages" aria-live="polite">
      {fault.value && (
        <p class="notice bad" id="fault">
          {fault.value.message} {result.value && <em>The last good result is shown.</em>}
        </p>
      )}
      {notice && (
        <div class={notice.bad ? "notice bad" : "notice"} id="notice">
          <div>
            {notice.texts.map((text) => (
              <p>{text}</p>
            ))}
          </div>
          <button type="button" class="quiet" onClick={() => (explorer.notice.value = undefined)}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}

export function OpenView({ explorer }: Props): JSX.Element | null {
  const [view, result] = [explorer.view.value, explorer.configuration.result.value];
  const awaited = explorer.lanes.history.reached.value && !explorer.configuration.fault.value;
  if (view === "doppler" && (result ?? awaited))
    return <SheetView explorer={explorer} sheet={result?.history.doppler ?? AWAITED} />;
  if (!result || view === "doppler") return null;
  if (view === "steering") return <SheetView explorer={explorer} sheet={steeringSheet(result.history)} />;

  const { sheet, fault } = explorer.study.value?.view === view ? explorer.study.value : {};
  const [schema, { options }] = [STUDY_SCHEMAS[view], explorer];
  const change = (key: readonly (string | number)[], value: unknown): void => {
    options.value = withOption(options.value, String(key[1]), value);
  };
  const form = { models: [], files: [], fault, resolved: undefined, firstValues: FIRST_VALUES, change };
  return (
    <>
      {schema && (
        <div class="card options" role="group" aria-label="The study's options">
          <Keyed key={view} form={form} schema={schema} path={["study"]} value={options.value} />
        </div>
      )}
      {fault && fault.key[0] !== "study" && (
        <p class="notice bad" role="alert">
          {fault.message} {sheet && <em>The last good result is shown.</em>}
        </p>
      )}
      <Outdated explorer={explorer}>{sheet && <SheetView explorer={explorer} sheet={sheet} />}</Outdated>
      {result.setup.pinned && view !== "swath" && <p class="hint">This study is of the present configuration.</p>}
    </>
  );
}

/** Fades a study while its successor is computed. */
function Outdated({ explorer, children }: Props & { children: JSX.Element | undefined }): JSX.Element {
  return (
    <div class="study" aria-busy={explorer.lanes.study.progress.value !== undefined}>
      {children}
    </div>
  );
}
