import { type Epoch, InputError, isInputError, type Place } from "@sardop/core";
import { parseUtc } from "@sardop/frames";

/** Reads a UTC timestamp, and traces a bad one to its field and place. */
export function timestampAt(text: string, field: string, place: Place): Epoch {
  try {
    return parseUtc(text);
  } catch (error) {
    throw isInputError(error) ? new InputError(error.problem, { ...error.details, key: [field], place }) : error;
  }
}
