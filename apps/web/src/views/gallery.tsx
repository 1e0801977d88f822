import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Explorer } from "../state/explorer.js";

/** A button, and the worked starting points that it shows. */
export function Gallery({ explorer }: { explorer: Explorer }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button type="button" disabled={!explorer.known.value} onClick={() => dialog.current?.showModal()}>
        Gallery
      </button>
      <dialog ref={dialog} class="card gallery" aria-label="Gallery" onClick={() => dialog.current?.close()}>
        <header>
          <h2>Worked starting points</h2>
          <button type="button" class="quiet">
            Close
          </button>
        </header>
        <ul>
          {explorer.known.value?.gallery.map((example) => (
            <li>
              <button type="button" aria-label={example.title} onClick={() => void explorer.openExample(example)}>
                <strong>{example.title}</strong>
                <span class="hint">{example.text}</span>
              </button>
            </li>
          ))}
        </ul>
      </dialog>
    </>
  );
}
