import type { OptionSchema } from "@sardop/core";
import type { JSX } from "preact";
import type { FieldProps, Form } from "../form/context.js";
import { Field, Group } from "../form/fields.js";
import { valueAt } from "../keys.js";
import type { Explorer } from "../state/explorer.js";

/** The keys that have a place of their own, or need no field. The scenario's others follow them. */
const PLACED = ["version", "radar", "aim", "order", "attitude", "orbit", "earth", "time", "epoch", "product"];

const takesForces = ({ properties = {} }: OptionSchema): boolean =>
  Object.values(properties).some(({ items }) => items?.modelKind === "force");

export function ScenarioForm({ explorer }: { explorer: Explorer }): JSX.Element | null {
  const { configuration } = explorer;
  const catalogue = explorer.known.value?.catalogue;
  if (!catalogue) return null;
  const [scenario, history] = [configuration.scenario.value, configuration.result.value?.history];
  const form: Form = {
    models: catalogue.models,
    files: [...configuration.files.value.keys()],
    fault: configuration.fault.value,
    resolved: history?.resolved,
    firstValues: history?.equivalents ?? {},
    change: configuration.change.bind(configuration),
  };
  const of = (name: string): FieldProps => ({
    form,
    schema: catalogue.scenario.properties[name],
    path: [name],
    value: scenario[name],
  });
  // The radar's other keys would push the aim out of sight, so they follow it.
  const radar = of("radar");
  const first = [...(radar.schema.oneOf ?? []).flatMap(({ required }) => required), "look"];
  const integrators = catalogue.models.filter(({ kind, schema }) => kind === "orbit" && takesForces(schema));
  const integrated = integrators.some(({ name }) => name === valueAt(scenario, ["orbit", "model"]));
  return (
    <form
      key={configuration.source.value}
      class="scenario"
      aria-label="Scenario"
      onSubmit={(event) => {
        event.preventDefault();
      }}
    >
      <Group
        {...radar}
        open
        without={Object.keys(radar.schema.properties ?? {}).filter((name) => !first.includes(name))}
      />
      <Group {...of("aim")} open upFront={[]} />
      <div class="group">
        <Field {...of("order")} />
      </div>
      <Group
        {...radar}
        schema={{ title: "Instrument and timing", properties: radar.schema.properties }}
        without={first}
        continued
      />
      <Group {...of("attitude")} open />
      <Group {...of("orbit")} open />
      {!integrated && (
        <p class="hint">
          To pick forces, switch to{" "}
          {integrators.map(({ name }) => (
            <button
              type="button"
              class="quiet"
              onClick={() => {
                form.change(["orbit", "model"], name);
              }}
            >
              {name}
            </button>
          ))}
        </p>
      )}
      <Group {...of("earth")} open />
      <Group {...of("time")} />
      <div class="group">
        <Field {...of("epoch")} />
        <Field {...of("product")} />
      </div>
      {Object.keys(catalogue.scenario.properties)
        .filter((name) => !PLACED.includes(name) && !name.startsWith("$"))
        .map(of)
        .map((own) =>
          own.schema.items ? (
            <div class="group">
              <Field {...own} />
            </div>
          ) : (
            <Group {...own} removable />
          ),
        )}
    </form>
  );
}
