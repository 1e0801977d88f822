// What the page has to say, above the charts.
import type { JSX } from "preact";
import type { Result } from "../state/configuration.js";
import { differencesOf } from "../state/differences.js";
import type { Explorer } from "../state/explorer.js";
import { Chooser } from "./chooser.js";

const MOST_DIFFERENCES = 8;

export function Messages({ explorer }: { explorer: Explorer }): JSX.Element {
  const { configuration } = explorer;
  const [fault, result, notice] = [configuration.fault.value, configuration.result.value, explorer.notice.value];
  const { miss, span } = fault ? {} : (result?.history ?? {});
  return (
    <div class="messages" aria-live="polite">
      {fault?.choices ? (
        <Chooser
          choices={fault.choices}
          subject={String(fault.key.at(-1))}
          meanwhile={result?.name}
          choose={(value) => {
            configuration.change(fault.key, value);
          }}
        />
      ) : (
        fault && (
          <p class="notice bad" id="fault">
            {fault.message} {result && <em>The last good result is shown.</em>}
          </p>
        )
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
      {miss && (
        <div class="notice warning" id="miss">
          <p>{miss.text}</p>
          {miss.offer && (
            <button
              type="button"
              title="The nearest aim that lands. It replaces the scenario's."
              onClick={() => {
                if (miss.offer) configuration.change(miss.offer.key, miss.offer.value);
              }}
            >
              Use {miss.offer.label}
            </button>
          )}
        </div>
      )}
      {span?.warning && (
        <p class="notice warning" id="aliasing">
          {span.warning} Show a shorter time with the + button.
        </p>
      )}
      {result && <PinnedDifferences result={result} />}
    </div>
  );
}

function PinnedDifferences({ result: { setup } }: { result: Result }): JSX.Element | null {
  if (!setup.pinned) return null;
  const differences = differencesOf(setup.pinned, setup.scenario);
  const more = differences.length - MOST_DIFFERENCES;
  return (
    <div class="notice pin" id="differences">
      {differences.length === 0 ? (
        <p>This configuration is pinned. Change anything, and the views show both.</p>
      ) : (
        <ul aria-label="What differs from the pinned configuration">
          {differences.slice(0, MOST_DIFFERENCES).map(({ key, pinned, present }) => (
            <li>
              <code>{key}</code> is {present}, <span class="pinned">pinned {pinned}</span>
            </li>
          ))}
          {more > 0 && <li>And {more} more.</li>}
        </ul>
      )}
    </div>
  );
}
