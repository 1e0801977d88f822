import type { Choice } from "@sardop/core";
import type { JSX } from "preact";
import { useState } from "preact/hooks";

const MOST_SHOWN = 50;

interface Props {
  readonly choices: readonly Choice[];
  /** What is chosen, such as "satellite". */
  readonly subject: string;
  /** The name of the last good result. */
  readonly meanwhile: string | undefined;
  readonly choose: (value: unknown) => void;
}

/** A searchable list, for a file that holds several of something. */
export function Chooser({ choices, subject, meanwhile, choose }: Props): JSX.Element {
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(/\s+/);
  const found = choices.filter(({ label, value }) =>
    words.every((word) => `${label} ${value}`.toLowerCase().includes(word)),
  );
  return (
    <section class="card chooser" id="chooser" aria-label={`Choose the ${subject}`}>
      <h2>
        Choose the {subject}: the file holds {choices.length}
      </h2>
      <input
        type="text"
        id="chooser-search"
        aria-label="Search by name or number"
        placeholder="Search by name or number"
        autocomplete="off"
        value={search}
        onInput={({ currentTarget }) => {
          setSearch(currentTarget.value);
        }}
        onKeyDown={({ key }) => {
          if (key === "Enter" && found.length === 1) choose(found[0].value);
        }}
      />
      <ul>
        {found.slice(0, MOST_SHOWN).map(({ label, value }) => (
          <li key={value}>
            <button
              type="button"
              class="quiet"
              onClick={() => {
                choose(value);
              }}
            >
              {label}
            </button>
          </li>
        ))}
      </ul>
      {meanwhile && <p class="hint">Until then, the views still show {meanwhile}.</p>}
      {found.length === 0 && <p class="hint">None fits that search.</p>}
      {found.length > MOST_SHOWN && <p class="hint">And {found.length - MOST_SHOWN} more. Type to narrow the list.</p>}
    </section>
  );
}
