// The fields that hold one value.
import type { KeyPath } from "@sardop/core";
import { DECIMAL } from "@sardop/core/internal";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { startsWith, valueAt } from "../keys.js";
import { captionOf, type FieldProps, type Form, idOf, textOf } from "./context.js";
import { sliderSpan, type Span } from "./slider-span.js";

/** Milliseconds after a keystroke at which a half-typed value is tried. */
const TYPING_PAUSE = 400;

/** The fault under this key, unless one of the named fields inside it shows it. */
export function Message({
  form: { fault },
  path,
  inner = [],
}: {
  form: Form;
  path: KeyPath;
  inner?: KeyPath;
}): JSX.Element | null {
  if (!fault || !startsWith(fault.key, path) || inner.includes(fault.key[path.length])) return null;
  return (
    <p class="message" id={`${idOf(path)}-message`}>
      {fault.key.length > path.length ? fault.message : fault.beside}
    </p>
  );
}

function described({ form: { fault }, path }: FieldProps): object {
  const id = idOf(path);
  const invalid = !!fault && startsWith(fault.key, path);
  return { id, "aria-invalid": invalid, "aria-describedby": `${id}-hint${invalid ? ` ${id}-message` : ""}` };
}

function Labelled({
  children,
  below,
  ...props
}: FieldProps & { children: ComponentChildren; below?: ComponentChildren }): JSX.Element {
  const { form, schema, path } = props;
  const { label, unit } = captionOf(schema, path);
  return (
    <div class="field">
      <label for={idOf(path)} title={schema.description}>
        {label} {unit && <span class="unit">{unit}</span>}
      </label>
      {children}
      {below}
      <span hidden id={`${idOf(path)}-hint`}>
        {schema.description}
      </span>
      <Message form={form} path={path} />
    </div>
  );
}

/** Text that is no number is passed on as it is, so that the scenario's own validation explains it. */
export function numberFrom(text: string): unknown {
  const word = text.trim().replace("−", "-");
  return DECIMAL.test(word) && Number.isFinite(Number(word)) ? Number(word) : text;
}

export function TextField({
  parse,
  below,
  ...props
}: FieldProps & { parse?: (text: string) => unknown; below?: ComponentChildren }): JSX.Element {
  const { form, schema, path, value } = props;
  const [typed, setTyped] = useState<string>();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const sent = useRef<string>(undefined);
  const commit = (text: string): void => {
    clearTimeout(timer.current);
    if (text === sent.current) return;
    sent.current = text;
    form.change(path, text.trim() === "" ? null : parse ? parse(text) : text);
  };
  const finish = (): void => {
    if (typed !== undefined) commit(typed);
    sent.current = undefined;
    setTyped(undefined);
  };
  useEffect(
    () => () => {
      clearTimeout(timer.current);
    },
    [],
  );
  return (
    <Labelled {...props} below={below}>
      <input
        {...described(props)}
        type="text"
        class={parse ? undefined : "wide"}
        autocomplete="off"
        spellcheck={false}
        title={schema.description}
        value={typed ?? textOf(value)}
        placeholder={textOf(valueAt(form.resolved, path) ?? schema.default)}
        onInput={({ currentTarget: { value: text } }) => {
          setTyped(text);
          clearTimeout(timer.current);
          timer.current = setTimeout(commit, TYPING_PAUSE, text);
        }}
        onBlur={finish}
        onKeyDown={({ key }) => {
          if (key === "Enter") finish();
        }}
      />
    </Labelled>
  );
}

export function NumberField(props: FieldProps): JSX.Element {
  const { form, schema, path, value = schema.default ?? (schema.usual && 0) } = props;
  // The span stays while the slider moves, and follows a value that comes from elsewhere.
  const held = useRef<{ span?: Span; value?: unknown }>({});
  if (value === undefined) held.current = {};
  else if (typeof value === "number" && value !== held.current.value)
    held.current = { span: sliderSpan(schema, value), value };
  const { label, unit } = captionOf(schema, path);
  const slider = held.current.span && (
    <input
      type="range"
      {...held.current.span}
      id={`${idOf(path)}-slider`}
      aria-label={`${label}, slider`}
      aria-valuetext={`${textOf(value)} ${unit}`}
      value={Number(held.current.value)}
      onInput={({ currentTarget: { valueAsNumber } }) => {
        held.current.value = valueAsNumber;
        form.change(path, valueAsNumber);
      }}
    />
  );
  return <TextField {...props} parse={numberFrom} below={slider} />;
}

export function ChoiceField({ choices, ...props }: FieldProps & { choices: readonly unknown[] }): JSX.Element {
  const { form, schema, path, value = schema.default } = props;
  const all = choices.includes(value) || value === undefined ? choices : [value, ...choices];
  return (
    <Labelled {...props}>
      <select
        {...described(props)}
        value={value === undefined ? "" : textOf(value)}
        onChange={({ currentTarget }) => {
          form.change(path, all.find((choice) => textOf(choice) === currentTarget.value) ?? null);
        }}
      >
        {schema.default === undefined && <option value="">{all.length > 0 ? "–" : "No file yet"}</option>}
        {all.map((choice) => (
          <option value={textOf(choice)}>{textOf(choice)}</option>
        ))}
      </select>
    </Labelled>
  );
}

export function FlagField(props: FieldProps): JSX.Element {
  const { form, schema, path, value = schema.default } = props;
  return (
    <Labelled {...props}>
      <input
        {...described(props)}
        type="checkbox"
        checked={value === true}
        onChange={({ currentTarget: { checked } }) => {
          form.change(path, checked || (schema.default ? false : null));
        }}
      />
    </Labelled>
  );
}

/** A choice that is no key of the scenario, such as the form in which one is given. */
export function Switch({
  id,
  label,
  choices,
  chosen,
  choose,
}: {
  id: string;
  label: string;
  choices: readonly (readonly [value: string, text: string])[];
  chosen: string;
  choose: (value: string) => void;
}): JSX.Element {
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={chosen}
        onChange={({ currentTarget }) => {
          choose(currentTarget.value);
        }}
      >
        {choices.map(([value, text]) => (
          <option value={value}>{text}</option>
        ))}
      </select>
    </div>
  );
}
