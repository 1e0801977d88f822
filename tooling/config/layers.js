// The layer rules, for dependency-cruiser. docs/architecture.md explains them.

/** A package may import only from earlier layers. */
const LAYERS = [
  ["core", "kernels"],
  ["doppler", "frames", "registry", "table", "earth-[^/]+", "terrain", "attitude-[^/]+", "orbit-two-body"],
  ["force-[^/]+", "orbit-sgp4", "formats", "panels", "document"],
  ["orbit-kozai", "orbit-ephemeris", "effect-[^/]+", "analysis"],
  ["orbit-numerical", "mission"],
  ["studies"],
  ["scenario", "charts"],
  ["report", "conformance"],
];

const MODELS = ["earth-[^/]+", "terrain", "attitude-[^/]+", "orbit-[^/]+", "force-[^/]+", "effect-[^/]+"];

/** @param {string[]} names */
const packages = (names) => `^packages/(${names.join("|")})/`;

/**
 * @param {string} name
 * @param {object} from
 * @param {object} to
 */
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    ...LAYERS.map((layer, index) =>
      forbid(
        `layer-${index}-imports-only-lower-layers`,
        { path: packages(layer) },
        { path: "^(packages|apps|tooling)/", pathNot: ["^packages/$1/", packages(LAYERS.slice(0, index).flat())] },
      ),
    ),
    forbid("every-package-has-a-layer", { path: "^packages/", pathNot: packages(LAYERS.flat()) }, {}),
    forbid("models-read-no-files", { path: packages(MODELS) }, { path: packages(["formats", "doppler"]) }),
    forbid(
      "studies-know-no-model",
      { path: packages(["analysis", "report", "conformance"]) },
      { path: packages(MODELS), pathNot: packages(["attitude-error"]) },
    ),
    forbid("studies-read-no-files", { path: packages(["analysis", "report"]) }, { path: packages(["formats"]) }),
    forbid(
      "wiring-knows-no-model-or-study",
      { path: packages(["registry", "document", "mission"]) },
      { path: packages([...MODELS, "analysis", "panels", "table"]), pathNot: packages(["attitude-error"]) },
    ),
    forbid("apps-hold-no-physics", { path: "^apps/" }, { path: packages([...MODELS, "doppler"]) }),
    forbid("packages-run-in-a-browser", { path: "^packages/" }, { dependencyTypes: ["core"] }),
    forbid(
      "public-exports-only",
      { path: "^(packages|apps)/([^/]+)/" },
      { path: "/src/", pathNot: "^$1/$2/|node_modules" },
    ),
    forbid("no-cycles", {}, { circular: true }),
    forbid("no-unresolved-imports", {}, { couldNotResolve: true }),
  ],
  options: {
    exclude: ["\\.test\\.ts$", "/(bundle|build)\\.js$"],
    doNotFollow: ["node_modules", "/dist/"],
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
