import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const FLOAT32 = "It gives float32, which is metres wrong at geosynchronous radius. Pass a float64 output.";
const COARSE = "Its built-in tolerance is far too coarse for orbits.";

const banned = (objects, properties, message) =>
  objects.flatMap((object) => properties.map((property) => ({ object, property, message })));

export default defineConfig(
  { ignores: ["**/dist/", "**/coverage/", "**/.turbo/", "docs/api/"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "no-restricted-imports": ["error", { name: "gl-matrix", message: "Use the float64 functions of @sardop/core." }],
      "no-restricted-properties": [
        "error",
        ...banned(["vec3", "mat3", "quat"], ["create", "fromValues", "clone"], FLOAT32),
        ...banned(["vec3"], ["equals", "angle"], COARSE),
        ...banned(["quat"], ["rotationTo", "setAxes"], COARSE),
        ...banned(["glMatrix"], ["setMatrixArrayType"], "It would change the host application too."),
      ],
    },
  },
  { files: ["packages/core/src/**"], rules: { "no-restricted-imports": "off" } },
  {
    files: ["**/*.js"],
    languageOptions: { globals: { process: "readonly", console: "readonly", Buffer: "readonly", URL: "readonly" } },
  },
  {
    files: ["**/src/**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
);
