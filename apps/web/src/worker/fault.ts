// Errors, in the terms of a page that has fields and no flags.
import { formatKey, isInputError } from "@sardop/core";
import type { Fault, Outcome } from "../protocol.js";

/** The advice that only a command line can follow. */
const ABOUT_FLAGS = /,? (?:or give it with|or try|like) --set\b(?:[^.]|\.(?=\S))*|Others load with --plugin\./g;

export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}

export function faultOf(error: unknown): Fault {
  if (!isInputError(error)) {
    const message = `sardop or a plugin failed: ${String(error)}`;
    return { message, key: [], beside: message };
  }
  const { problem, details } = error;
  const { choices } = details;
  if (choices && details.key)
    return {
      message: `${formatKey(details.key)} ${problem}`,
      key: details.key,
      beside: `This ${problem} Choose from the list.`,
      choices,
    };
  const source = details.place?.source ?? "scenario";
  const option = /^--([a-z\d-]+)$/.exec(source)?.[1].replaceAll("-", "_");
  const text = [problem, details.fix?.replace(ABOUT_FLAGS, "")].filter(Boolean).join(" ").trim();
  if (option) return { message: text, key: ["study", option], beside: text };
  if (source !== "scenario") {
    // A file's own place matters, but a choice that it lacks is made in the form.
    return { message: error.message, key: details.key ?? [], beside: details.key ? `This ${text}` : error.message };
  }
  const { key = [] } = details;
  return { message: `${formatKey(key)} ${text}`.trim(), key, beside: key.length > 0 ? `This ${text}` : text };
}
