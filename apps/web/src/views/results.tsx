// The middle of the page: the views.
import type { JSX } from "preact";
import { Switch } from "../form/controls.js";
import { Keyed } from "../form/fields.js";
import { withValue } from "../keys.js";
import type { Sheet } from "../protocol.js";
import type { Explorer } from "../state/explorer.js";
import { firstValues, valuesFor, withOption } from "../state/study-options.js";
import { SheetView } from "./sheet.js";
import { SpanSlider, TimeCursor } from "./time-controls.js";

interface Props {
  readonly explorer: Explorer;
}

/** Empty axes, which are built while the first result is computed. */
const AWAITED: Sheet = {
  cards: [
    {
      title: "Doppler parameters",
      panels: Array.from({ length: 4 }, () => ({ kind: "lines", x: "Time", y: "…", seconds: 1, points: [] })),
    },
  ],
  notes: [],
};

export function Navigation({ explorer }: Props): JSX.Element {
  const { result, aim } = explorer.configuration;
  const { views = [], aims = [] } = result.value?.history ?? {};
  return (
    <div class="navigation">
      <nav aria-label="Views">
        {views.map(({ name, label }) => (
          <button
            type="button"
            aria-current={name === explorer.view.value?.name}
            onClick={() => (explorer.wantedView.value = name)}
          >
            {label}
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
      <SpanSlider explorer={explorer} />
      <Progress explorer={explorer} />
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

export function OpenView({ explorer }: Props): JSX.Element | null {
  const [view, result] = [explorer.view.value, explorer.configuration.result.value];
  const awaited = explorer.lanes.history.reached.value && !explorer.configuration.fault.value;
  if (!result || !view) return awaited ? <SheetView explorer={explorer} sheet={AWAITED} /> : null;
  const { name, form: schema, ready } = view;
  if (ready && !ready.fault) return <SheetView explorer={explorer} sheet={ready.value} />;

  const { sheet, fault = ready?.fault } = explorer.study.value?.view === name ? explorer.study.value : {};
  const { options } = explorer;
  const change = (key: readonly (string | number)[], value: unknown): void => {
    const [option, forms] = [String(key[1]), result.history.views.map((each) => each.form)];
    const whole = key.length > 2 ? withValue(options.value[option], key.slice(2), value) : value;
    options.value = withOption(options.value, option, whole, schema, forms);
  };
  const isBesideField = fault?.key[0] === "study" && Object.hasOwn(schema.properties, fault.key[1]);
  const form = {
    models: [],
    files: [],
    fault: isBesideField ? fault : undefined,
    resolved: undefined,
    firstValues: firstValues(schema),
    change,
  };
  return (
    <>
      {Object.keys(schema.properties).length > 0 && (
        <div class="card options" role="group" aria-label="The study's options">
          <Keyed key={name} form={form} schema={schema} path={["study"]} value={valuesFor(schema, options.value)} />
        </div>
      )}
      {fault && !isBesideField && (
        <p class="notice bad" role="alert">
          {fault.message} {sheet && <em>The last good result is shown.</em>}
        </p>
      )}
      <Outdated explorer={explorer}>{sheet && <SheetView explorer={explorer} sheet={sheet} />}</Outdated>
      {result.setup.pinned && !view.compares && <p class="hint">This study is of the present configuration.</p>}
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
