import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Explorer } from "../state/explorer.js";
import { takeDropped } from "../state/files.js";
import { Globe } from "./globe.js";
import { Messages } from "./messages.js";
import { Readout } from "./readout.js";
import { Navigation, OpenView } from "./results.js";
import { ScenarioForm } from "./scenario-form.js";
import { Toolbar } from "./toolbar.js";

export function App({ explorer }: { explorer: Explorer }): JSX.Element {
  const [dropping, setDropping] = useState(false);
  const [editing, setEditing] = useState(false);
  return (
    <div
      class={`app${dropping ? " dropping" : ""}${editing ? " editing" : ""}`}
      onDragOver={(event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        setDropping(true);
      }}
      onDragLeave={({ relatedTarget }) => {
        setDropping(dropping && relatedTarget !== null);
      }}
      onDrop={(event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        setDropping(false);
        void explorer.openFiles(takeDropped(event.dataTransfer));
      }}
    >
      <Toolbar explorer={explorer} />
      <aside class="settings" aria-label="Settings">
        <button
          type="button"
          class="handle"
          aria-expanded={editing}
          onClick={() => {
            setEditing(!editing);
          }}
        >
          {editing ? "Hide the scenario" : "Edit the scenario"}
        </button>
        <ScenarioForm explorer={explorer} />
      </aside>
      <main>
        <Navigation explorer={explorer} />
        <Messages explorer={explorer} />
        <OpenView explorer={explorer} />
      </main>
      <AtCursor explorer={explorer} />
    </div>
  );
}

function AtCursor({ explorer }: { explorer: Explorer }): JSX.Element | null {
  const result = explorer.configuration.result.value;
  if (!result) return null;
  const [{ name, history }, cursor] = [result, explorer.cursor.value];
  return (
    <aside class="at-cursor" aria-label="At the cursor">
      <h2 id="source-name">{[name, history.satellite].filter(Boolean).join(" · ")}</h2>
      <Globe key={name} history={history} cursor={cursor} />
      <Readout history={history} cursor={cursor} />
    </aside>
  );
}
