// Opens NetCDF files in other people's programs.
import { execFileSync } from "node:child_process";
import { PYTHON } from "./interpreters.js";

const READ = `
import json, sys, numpy, xarray
from scipy.io import netcdf_file

def plain(cell):
    if isinstance(cell, numpy.datetime64):
        return None if numpy.isnat(cell) else str((cell + numpy.timedelta64(500, "ns")).astype("M8[us]")) + "Z"
    return (cell or None) if isinstance(cell, str) else None if numpy.isnan(cell) else float(cell)

def read(path):
    with netcdf_file(path, mmap=False) as file:
        shapes = {name: variable.dimensions for name, variable in file.variables.items()}
    data = xarray.open_dataset(path, engine="scipy")
    dims = [name for name in max(shapes.values(), key=lambda own: sum(d in data.dims for d in own)) if name in data.dims]
    sizes = {name: data.sizes[name] for name in dims}
    cells = {name: [plain(cell) for cell in each.set_dims(sizes).values.ravel()] for name, each in data.variables.items()}
    return {
        "sizes": sizes,
        "dims": {name: each.dims for name, each in data.variables.items()},
        "units": {name: each.attrs.get("units") for name, each in data.variables.items()},
        "attributes": data.attrs,
        "rows": [dict(zip(cells, row)) for row in zip(*cells.values())],
    }

print(json.dumps({path: read(path) for path in sys.argv[1:]}))
`;

/** By file: what SciPy and xarray find in it, with the grid unrolled into rows. Python starts once for all of them. */
export function readNetcdf(names, cwd) {
  return JSON.parse(execFileSync(PYTHON, ["-c", READ, ...names], { cwd, maxBuffer: 2 ** 28 }));
}

/** A variable's cells as ncdump prints them. */
export function dumped(name, variable, cwd) {
  const text = execFileSync("ncdump", ["-p", "9,17", "-v", variable, name], { cwd, encoding: "utf8" });
  const [, cells] = /\ndata:[^=]*=([^;]*);/.exec(text);
  return JSON.parse(`[${cells.replace(/(?<=\s)(_|NaN|"")(?=[,\s])/g, "null")}]`);
}
