export { degrees, toDegrees, wrapAngle } from "./angles.js";
export { EARTH_EQUATORIAL_RADIUS, EARTH_GM, EARTH_ROTATION_RATE, SPEED_OF_LIGHT } from "./constants.js";
export type { Effect, LegDelay, LegState, TargetState } from "./effect.js";
export { formatKey, InputError, isInputError } from "./errors.js";
export type { Choice, InputErrorDetails, KeyPath, Place, Reporting } from "./errors.js";
export { geodeticNormal } from "./geodetic-normal.js";
export type { GravityField, GravityVariation } from "./gravity-field.js";
export type {
  AgreementLimits,
  AttitudeChoices,
  AttitudeData,
  AttitudeSample,
  AttitudeSegment,
  CelestialFrame,
  EarthOrientation,
  EarthOrientationTable,
  ElementSet,
  Epoch,
  FileChoices,
  FramedSegment,
  GeolocationPoint,
  ImageTiming,
  MissionData,
  OrbitKind,
  Product,
  RangePolynomial,
  SampleRanges,
  Segment,
  StateVector,
  TargetList,
  Burst,
  Pixel,
  SubSwath,
} from "./mission-data.js";
export type {
  Attitude,
  AttitudeLaw,
  EarthModel,
  EarthRotation,
  Force,
  ForceState,
  Frame,
  Geodetic,
  Interval,
  LookSide,
  Motion,
  OrbitModel,
  PlatformAxes,
  PlatformState,
  Radii,
  Ray,
} from "./models.js";
export { attitudeOf, bodyAxes, platformState } from "./platform.js";
export { ATTITUDE_KEYS, definePlugin, FILE_KEYS } from "./plugin.js";
export type {
  FileOptions,
  LoadedFile,
  ModelKind,
  Models,
  OptionSchema,
  OptionsSchema,
  Plugin,
  PluginContext,
} from "./plugin.js";
export { findRoot } from "./roots.js";
export * as rotation from "./rotation.js";
export type { Quaternion, Rotation } from "./rotation.js";
export * as series from "./series.js";
export type { Series, SeriesVec3 } from "./series.js";
export { spinAxis } from "./spin-axis.js";
export type { Area, HeightGrid, HeightRange, PostLayout, Posts, Terrain, TerrainPatch } from "./terrain.js";
export { uniformRotation } from "./uniform-rotation.js";
export * as vector from "./vector.js";
export type { Vec3 } from "./vector.js";
export { defineReader } from "./reader.js";
export type { Annotated, FileHead, Holding, ReadChoices, Reader, ReaderFile, Reading } from "./reader.js";
export { burstOf, imagesOf, imageSpan, pixelsAt, rangeAtSample, timingAt, topsCentroid } from "./image.js";
export type { ImagePlace } from "./image.js";
