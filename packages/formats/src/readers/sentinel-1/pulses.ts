import type { ImageTiming, Product, SubSwath } from "@sardop/core";
import { swathOf } from "../../parsing/image-timing.js";
import { pulseAmong } from "../../parsing/product-fields.js";
import type { XmlElement } from "../../parsing/xml.js";

type Pulses = Pick<Product, "pulse" | "subSwaths">;

const DOWNLINKS = "generalAnnotation/downlinkInformationList/downlinkInformation";

const pulseOf = (downlinks: readonly XmlElement[]): number | undefined =>
  pulseAmong(downlinks.flatMap((downlink) => downlink.all("downlinkValues/txPulseLength")));

/** The pulse of one annotation, and the sub-swaths that a GRD image merges. */
export function pulsesOf(root: XmlElement, image: ImageTiming | undefined): Pulses {
  const downlinks = root.all(DOWNLINKS);
  const merges = root.all("swathMerging/swathMergeList/swathMerge");
  if (!image || merges.length < 2) return { pulse: pulseOf(downlinks) };
  const subSwaths = merges.flatMap((merge): SubSwath[] => {
    const name = merge.all("swath").at(0)?.text ?? "";
    const ends = ["first", "last"].flatMap((end) => merge.all(`swathBoundsList/swathBounds/${end}RangeSample`));
    const samples = ends.map((end) => end.number());
    const own = downlinks.filter((downlink) => downlink.all("swath").at(0)?.text === name);
    return samples.length > 0 ? [{ name, ...swathOf(image, samples), pulse: pulseOf(own) }] : [];
  });
  return { pulse: pulseOf(downlinks), subSwaths };
}

/** Those of several annotations, each with the name of its swath. Slices of one take repeat a swath. */
export function mergedPulses(parts: readonly Omit<Product, "agreement">[], names: readonly string[]): Pulses {
  const all = parts.flatMap(
    ({ subSwaths, nearRange, farRange, pulse }, index) =>
      subSwaths ?? [{ name: names[index], nearRange, farRange, pulse }],
  );
  const longest = (swaths: readonly SubSwath[]): number | undefined =>
    Math.max(...swaths.map(({ pulse = 0 }) => pulse)) || undefined;
  const subSwaths = [...new Set(all.map(({ name }) => name))].sort().map((name): SubSwath => {
    const own = all.filter((swath) => swath.name === name);
    return {
      name,
      nearRange: Math.min(...own.map(({ nearRange }) => nearRange)),
      farRange: Math.max(...own.map(({ farRange }) => farRange)),
      pulse: longest(own),
    };
  });
  return { pulse: longest(all), subSwaths: subSwaths.length > 1 ? subSwaths : undefined };
}
