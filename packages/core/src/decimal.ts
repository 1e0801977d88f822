/** A number as people write it. `Number` also takes "", "0x10" and "Infinity". */
export const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
