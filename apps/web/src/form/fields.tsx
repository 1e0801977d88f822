// Makes a form from a JSON Schema, so that a new model needs no code here.
import type { OptionSchema } from "@sardop/core";
import { rivalsOf } from "@sardop/core/internal";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isKeys, keysOf, listOf, sameKey, startsWith, valueAt } from "../keys.js";
import type { Keys } from "../protocol.js";
import { captionOf, type FieldProps, type Form, idOf, textOf, typesOf } from "./context.js";
import { ChoiceField, FlagField, Message, NumberField, numberFrom, Switch, TextField } from "./controls.js";
import { Fold } from "./fold.js";

/** A longer list is edited in its file. */
const MOST_ITEMS = 12;

interface Arrangement {
  readonly without?: readonly string[];
  /** If given, only these keys and the chosen form are in view, and the others are folded away. */
  readonly upFront?: readonly string[];
  /** The object's first keys, and the messages about the whole of it, stand elsewhere. */
  readonly continued?: boolean;
}

export function Field(props: FieldProps): JSX.Element {
  const { form, schema } = props;
  const types = typesOf(schema);
  const numeric = types.includes("number") || types.includes("integer");
  if (schema.modelKind) return <ModelFields {...props} />;
  if (schema.enum) return <ChoiceField {...props} choices={schema.enum} />;
  if (schema.format === "file") return <ChoiceField {...props} choices={form.files} />;
  if (types.includes("boolean")) return <FlagField {...props} />;
  if (numeric && schema.properties) return <ValuesField {...props} />;
  if (schema.items?.properties && schema.properties) return <ListOrFile {...props} />;
  if (schema.items?.properties ?? schema.items?.modelKind) return <ListFields {...props} />;
  if (schema.items) return <TextField {...props} parse={listFrom(schema.items)} />;
  if (schema.properties) return <Group {...props} />;
  if (types.includes("string")) return <TextField {...props} />;
  return numeric ? <NumberField {...props} /> : <TextField {...props} parse={numberFrom} />;
}

/** A comma parts two numbers only if a space follows, or "4,8" would become two beams. */
function listFrom(items: OptionSchema): (text: string) => unknown[] {
  if (typesOf(items).includes("string"))
    return (text) =>
      text
        .split(/[,;]/)
        .map((part) => part.trim())
        .filter(Boolean);
  return (text) =>
    text
      .split(/[,;]?\s+|;|,$/)
      .filter(Boolean)
      .map(numberFrom);
}

/** The keys of an object. Of those that stand for one another, a switch picks one. */
export function Keyed({ without = [], upFront, continued, ...props }: FieldProps & Arrangement): JSX.Element {
  const { form, schema, path } = props;
  const [keys, properties] = [keysOf(props.value), schema.properties ?? {}];
  const forms = schema.oneOf?.map(({ required }) => required[0]) ?? [];
  const present = Object.keys(keys).findLast((name) => forms.includes(name));
  // A form that has been picked but not yet filled in leaves the scenario as it is.
  const [unfilled, setUnfilled] = useState<string>();
  if (unfilled !== undefined && unfilled === present) setUnfilled(undefined);
  const chosen = unfilled ?? present ?? forms.at(0);
  const hidden = [...without, ...(chosen ? rivalsOf(schema, chosen, true) : [])];
  const names = Object.keys(properties).filter((name) => !hidden.includes(name));
  const ordered = [...names.filter((name) => name === chosen), ...names.filter((name) => name !== chosen)];
  // An optional group goes with its last key, or it would stay behind as an empty one that still has an effect.
  const change: Form["change"] = (key, value) => {
    const last = value === null && Object.keys(keys).every((name) => sameKey(key, [...path, name]));
    if (value === null && sameKey(key, [...path, chosen ?? ""])) setUnfilled(chosen);
    if (last && !forms.includes(String(key.at(-1))) && typeof path.at(-1) === "string" && path[0] !== "study")
      form.change(path, null);
    else form.change(key, value);
  };
  const field = (name: string): JSX.Element => (
    <Field key={name} form={{ ...form, change }} schema={properties[name]} path={[...path, name]} value={keys[name]} />
  );
  const folded = upFront ? ordered.filter((name) => name !== chosen && !upFront.includes(name)) : [];
  const isInUse = (name: string): boolean =>
    (name in keys && keys[name] !== properties[name].default) || isAtFault(form, [...path, name]);
  return (
    <>
      {chosen && (
        <Switch
          id={`${idOf(path)}-form`}
          label="Given by"
          choices={forms.map((name) => [name, captionOf(properties[name], [name]).label])}
          chosen={chosen}
          choose={(name) => {
            const first = form.firstValues[idOf([...path, name])];
            setUnfilled(name);
            if (first !== undefined && !(name in keys)) form.change([...path, name], first);
          }}
        />
      )}
      {ordered.filter((name) => !folded.includes(name)).map(field)}
      {folded.length > 0 && (
        <Fold label="More" wanted={folded.some(isInUse)}>
          {folded.map(field)}
        </Fold>
      )}
      {!continued && <Message form={form} path={path} inner={[...names, ...without]} />}
    </>
  );
}

const isAtFault = ({ fault }: Form, path: FieldProps["path"]): boolean => !!fault && startsWith(fault.key, path);

/** Keys under a heading that folds them away. It opens by itself when they are set, or at fault. */
export function Group({
  open = false,
  removable,
  ...props
}: FieldProps & Arrangement & { open?: boolean; removable?: boolean }): JSX.Element {
  const { form, schema, path, value } = props;
  const isOwn = (name: unknown): boolean => !props.without?.includes(String(name));
  const atFault = isAtFault(form, path) && isOwn(form.fault?.key[path.length]);
  const wanted = open || atFault || Object.keys(keysOf(value)).some(isOwn);
  return (
    <Fold label={captionOf(schema, path).label} wanted={wanted}>
      {schema.modelKind ? <ModelFields {...props} /> : <Keyed {...props} />}
      {removable && value !== undefined && (
        <button
          type="button"
          class="quiet"
          aria-label={`Remove the ${captionOf(schema, path).label.toLowerCase()}`}
          onClick={() => {
            form.change(path, null);
          }}
        >
          Remove
        </button>
      )}
    </Fold>
  );
}

/** A model's picker, and its own options. */
function ModelFields(props: FieldProps): JSX.Element {
  const { form, schema, path } = props;
  const value: Keys = { model: schema.usualModel, ...keysOf(schema.default), ...keysOf(props.value) };
  const models = form.models.filter(({ kind }) => kind === schema.modelKind);
  const model = models.find(({ name }) => name === value.model);
  // A section's model keeps the keys that the next one knows. A nested one starts afresh.
  const change: Form["change"] = (key, name) => {
    if (path.length === 1) form.change(key, name);
    else form.change(path, { model: name });
  };
  return (
    <>
      <ChoiceField
        form={{ ...form, change }}
        schema={{ default: value.model, description: model?.description }}
        path={[...path, "model"]}
        value={value.model}
        choices={models.map(({ name }) => name)}
      />
      <p class="hint">{model?.description.replaceAll("`", "")}</p>
      <Keyed key={model?.name} form={form} schema={model?.schema ?? {}} path={path} value={value} without={["model"]} />
    </>
  );
}

/** A list of models or of objects, such as forces or targets. */
function ListFields(props: FieldProps): JSX.Element {
  const { form, schema, path } = props;
  const [list, items] = [listOf(props.value ?? schema.default), schema.items ?? {}];
  const { label } = captionOf(schema, path);
  const set = (next: readonly unknown[]): void => {
    form.change(path, next);
  };
  // A list that is only a default must be written out before one of its items can change.
  const change: Form["change"] = (key, value) => {
    if (props.value === undefined) set(list);
    form.change(key, value);
  };
  const unused = form.models.filter(
    ({ kind, name }) => kind === items.modelKind && !list.some((item) => valueAt(item, ["model"]) === name),
  );
  const shown = list.slice(0, MOST_ITEMS);
  return (
    <fieldset class="list">
      <legend>{label}</legend>
      {shown.map((item, index) => {
        const own = { form: { ...form, change }, schema: items, path: [...path, index], value: item };
        return (
          <div class="item" key={index}>
            {items.modelKind ? <ModelFields {...own} /> : <Keyed {...own} />}
            <button
              type="button"
              class="quiet"
              aria-label={`Remove item ${index + 1} of ${label}`}
              onClick={() => {
                set(list.toSpliced(index, 1));
              }}
            >
              Remove
            </button>
          </div>
        );
      })}
      {list.length > shown.length && <p class="hint">And {list.length - shown.length} more.</p>}
      {items.modelKind ? (
        <Switch
          id={`${idOf(path)}-add`}
          label="Add"
          choices={[["", "–"], ...unused.map(({ name }) => [name, name] as const)]}
          chosen=""
          choose={(model) => {
            set([...list, { model }]);
          }}
        />
      ) : (
        <button
          type="button"
          onClick={() => {
            set([...list, list.at(-1) ?? {}]);
          }}
        >
          Add to {label.toLowerCase()}
        </button>
      )}
      <Message form={form} path={path} inner={shown.map((_, index) => index)} />
    </fieldset>
  );
}

/** A list that a file may stand for, as with targets. */
function ListOrFile(props: FieldProps): JSX.Element {
  const { form, path, value } = props;
  const file = form.files.length > 0 && (
    <ChoiceField
      form={form}
      schema={props.schema.properties?.file ?? {}}
      path={[...path, "file"]}
      value={keysOf(value).file}
      choices={form.files}
    />
  );
  return (
    <>
      {file}
      <ListFields {...props} value={isKeys(value) ? [] : value} />
    </>
  );
}

/** One number, a list, or evenly spaced values. */
function ValuesField(props: FieldProps): JSX.Element {
  const { form, schema, path, value } = props;
  const shape = Array.isArray(value) ? "list" : isKeys(value) ? "range" : "one";
  const ends = (isKeys(value) ? [value.from, value.to] : [value].flat()).filter((each) => typeof each === "number");
  const [from = 0, to = Number((1.1 * from).toPrecision(6))] = new Set([ends.at(0), ends.at(-1)]);
  const reshaped: Record<string, unknown> = { one: from, list: [from, to], range: { from, to, count: 5 } };
  return (
    <>
      <Switch
        id={`${idOf(path)}-shape`}
        label="Values"
        choices={[
          ["one", "One"],
          ["list", "A list"],
          ["range", "A range"],
        ]}
        chosen={shape}
        choose={(name) => {
          form.change(path, reshaped[name]);
        }}
      />
      {shape === "range" ? (
        <Keyed
          {...props}
          form={{
            ...form,
            change: (key, next) => {
              form.change(key, next ?? "");
            },
          }}
        />
      ) : shape === "list" ? (
        <TextField {...props} value={textOf(value)} parse={listFrom(schema.items ?? {})} />
      ) : (
        <NumberField {...props} />
      )}
    </>
  );
}
