import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Explorer } from "../state/explorer.js";
import { takeChosen } from "../state/files.js";
import { Gallery } from "./gallery.js";

export function Toolbar({ explorer }: { explorer: Explorer }): JSX.Element {
  const { name, pinned, result } = explorer.configuration;
  const chooser = useRef<HTMLInputElement>(null);
  const [dark, setDark] = useState(matchMedia("(prefers-color-scheme: dark)").matches);
  const action = (label: string, title: string, act: () => unknown): JSX.Element => (
    <button type="button" title={title} disabled={!result.value} onClick={act}>
      {label}
    </button>
  );
  return (
    <header class="toolbar">
      <h1>
        <img src="icon.svg" alt="" /> sardop
      </h1>
      <div role="group" aria-label="Sources">
        {Object.keys(explorer.known.value?.presets ?? {}).map((preset) => (
          <button type="button" aria-current={name.value === preset} onClick={() => void explorer.openPreset(preset)}>
            {preset}
          </button>
        ))}
        <Gallery explorer={explorer} />
        <button
          type="button"
          title="Or drop files or a product's folder anywhere. Nothing leaves the browser."
          onClick={() => chooser.current?.click()}
        >
          Open files…
        </button>
        <input
          ref={chooser}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget }) => {
            void explorer.openFiles(takeChosen([...(currentTarget.files ?? [])]));
            currentTarget.value = "";
          }}
        />
      </div>
      <div role="group" aria-label="Actions" class="actions">
        {action("Pin", "Keep this configuration, and overlay the next one", () => {
          explorer.pin(true);
        })}
        {pinned.value &&
          action("Unpin", "Stop comparing", () => {
            explorer.pin(false);
          })}
        {action("Link", "Copy a link to this page as it is", () => explorer.copyLink())}
        {action("YAML", "Download the scenario, for the command line", () => explorer.download("yaml"))}
        {action("CSV", "Download every row of the Doppler parameters", () => explorer.download("csv"))}
        <button
          type="button"
          onClick={() => {
            document.documentElement.dataset.theme = dark ? "light" : "dark";
            setDark(!dark);
          }}
        >
          {dark ? "Light" : "Dark"}
        </button>
      </div>
    </header>
  );
}
