// The API reference, written to docs/api.
import { PUBLISHED, ROOT } from "../scripts/packages.js";

export default {
  name: "sardop",
  entryPointStrategy: "packages",
  entryPoints: PUBLISHED.filter(({ manifest }) => manifest.exports).map(({ folder }) => ROOT + folder),
  packageOptions: {
    entryPoints: ["src/@(index|plugin|svg).ts"],
    skipErrorChecking: true,
    disableSources: true,
    validation: { notExported: false },
  },
  readme: "none",
  out: `${ROOT}docs/api`,
  treatWarningsAsErrors: true,
  logLevel: "Warn",
};
