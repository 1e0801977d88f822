import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

/** It opens by itself once it is wanted. */
export function Fold({
  label,
  wanted,
  children,
}: {
  label: string;
  wanted: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const [opened, setOpened] = useState(wanted);
  if (wanted && !opened) setOpened(true);
  return (
    <details class="group" open={opened}>
      <summary>{label}</summary>
      {children}
    </details>
  );
}
