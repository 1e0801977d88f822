import { measuredPlugin } from "@sardop/attitude-measured/plugin";
import { unsteeredPlugin } from "@sardop/attitude-none/plugin";
import { pitchRollPlugin } from "@sardop/attitude-pitch-roll/plugin";
import { spotlightPlugin } from "@sardop/attitude-spotlight/plugin";
import { yawSteeringPlugin, zeroDopplerPlugin } from "@sardop/attitude-zero-doppler/plugin";
import type { Plugin } from "@sardop/core";
import { isKeys, spelledAs } from "@sardop/core/internal";
import { spherePlugin } from "@sardop/earth-sphere/plugin";
import { wgs84Plugin } from "@sardop/earth-wgs84/plugin";
import { ionospherePlugin } from "@sardop/effect-ionosphere/plugin";
import { solidTidePlugin } from "@sardop/effect-solid-tide/plugin";
import { tropospherePlugin } from "@sardop/effect-troposphere/plugin";
import { dragPlugin } from "@sardop/force-drag/plugin";
import { geopotentialPlugin, tesseralPlugin, zonalPlugin } from "@sardop/force-geopotential/plugin";
import { moonPlugin, radiationPressurePlugin, sunPlugin } from "@sardop/force-sun-moon/plugin";
import { BUILT_IN_READERS, READER } from "@sardop/formats";
import { ephemerisPlugin } from "@sardop/orbit-ephemeris/plugin";
import { kozaiPlugin } from "@sardop/orbit-kozai/plugin";
import { numericalPlugin } from "@sardop/orbit-numerical/plugin";
import { sgp4Plugin } from "@sardop/orbit-sgp4/plugin";
import { twoBodyPlugin } from "@sardop/orbit-two-body/plugin";
import { type PluginKind, type Registry, registryOf } from "@sardop/registry";
import { BUILT_IN_STUDIES, STUDY_KIND, sweepStudy } from "@sardop/studies";
import { demPlugin } from "@sardop/terrain/plugin";

const BUILT_IN_PLUGINS: readonly Plugin[] = [
  twoBodyPlugin,
  kozaiPlugin,
  numericalPlugin,
  ephemerisPlugin,
  sgp4Plugin,
  zonalPlugin,
  tesseralPlugin,
  geopotentialPlugin,
  dragPlugin,
  sunPlugin,
  moonPlugin,
  radiationPressurePlugin,
  wgs84Plugin,
  spherePlugin,
  demPlugin,
  zeroDopplerPlugin,
  yawSteeringPlugin,
  pitchRollPlugin,
  spotlightPlugin,
  unsteeredPlugin,
  measuredPlugin,
  tropospherePlugin,
  ionospherePlugin,
  solidTidePlugin,
];

/** Programs written before these were built in may have models of the same names, which take their place. */
const REPLACEABLE: readonly Plugin[] = [geopotentialPlugin, dragPlugin, pitchRollPlugin, spotlightPlugin];

/** What a registry holds beside models. */
const KINDS: readonly PluginKind[] = [READER, STUDY_KIND];

/** The built-in plugins and any others. All go through the same checks. */
export function createRegistry(others: readonly unknown[] = []): Registry {
  const isReplaced = ({ kind, name }: Plugin): boolean =>
    others.some((other) => isKeys(other) && other.kind === kind && spelledAs(String(other.name), [name]));
  const models = BUILT_IN_PLUGINS.filter((plugin) => !(REPLACEABLE.includes(plugin) && isReplaced(plugin)));
  return registryOf([...models, ...BUILT_IN_READERS, ...BUILT_IN_STUDIES, sweepStudy, ...others], KINDS);
}
