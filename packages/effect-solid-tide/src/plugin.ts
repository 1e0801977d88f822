import { definePlugin, type Plugin } from "@sardop/core";
import { pathOptionsIn } from "@sardop/force-sun-moon/plugin";
import { solidTide } from "./solid-tide.js";

export const solidTidePlugin: Plugin<"effect"> = definePlugin({
  kind: "effect",
  name: "solid-tide",
  description: "The ground's tide under the Sun and Moon, which moves the target. It needs an epoch.",
  options: { properties: {} },
  create: (_, context) => solidTide({ ...pathOptionsIn(context), rotation: context.rotation }),
});
