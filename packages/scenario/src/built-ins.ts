import { unsteeredPlugin } from "@sardop/attitude-none/plugin";
import { yawSteeringPlugin, zeroDopplerPlugin } from "@sardop/attitude-zero-doppler/plugin";
import type { Plugin } from "@sardop/core";
import { spherePlugin } from "@sardop/earth-sphere/plugin";
import { wgs84Plugin } from "@sardop/earth-wgs84/plugin";
import { ephemerisPlugin } from "@sardop/orbit-ephemeris/plugin";
import { twoBodyPlugin } from "@sardop/orbit-two-body/plugin";

export const BUILT_IN_PLUGINS: readonly Plugin[] = [
  twoBodyPlugin,
  ephemerisPlugin,
  wgs84Plugin,
  spherePlugin,
  zeroDopplerPlugin,
  yawSteeringPlugin,
  unsteeredPlugin,
];
