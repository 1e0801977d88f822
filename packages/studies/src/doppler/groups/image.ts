import { imagesOf, type ImageTiming, type Product, topsCentroid } from "@sardop/core";
import { NO_IMAGE_TIMING } from "@sardop/doppler";
import type { Mission } from "@sardop/mission";
import { refusePath } from "../../sampling/path-keys.js";
import { seeksInImage } from "../../sampling/search.js";
import { placing } from "../placing.js";
import type { ColumnGroup } from "./group.js";

const DESCRIPTIONS = [
  {
    name: "image",
    label: "In the image",
    text: true,
    description:
      "With `target`, in a product: `inside`, `outside`, or `blank` at the edge of a burst, where the image holds no data.",
  },
  { name: "swath", label: "Sub-swath", text: true, description: "Which of a product's several images, such as `IW2`." },
  {
    name: "burst",
    label: "Burst",
    description: "From 1. A target has a row for each burst and sub-swath that holds it.",
  },
  {
    name: "line",
    label: "Line",
    description: "Along the track, from 0 at the first line's centre, through all bursts.",
  },
  { name: "sample", label: "Sample", description: "Across the track, from 0 at the first sample's centre." },
  { name: "f_tops_hz", label: "TOPS centroid", description: "The Doppler centroid of the focused TOPS burst there." },
];
const NAMES = DESCRIPTIONS.map(({ name }) => name);

export const imageColumns: ColumnGroup = {
  descriptions: DESCRIPTIONS,
  offer: (mission) => ({
    columns: NAMES,
    usual: mission.product && seeksInImage(mission) ? usualFor(imagesOf(mission.product)) : [],
    filler(wanted, sampling) {
      const { blocks, placesIn, remarks } = placing(mission, productToPlaceIn(mission, wanted[0]), sampling);
      const wantsCentroid = wanted.includes("f_tops_hz");
      return {
        blocks,
        remarks,
        fill({ slot }) {
          const places = placesIn(slot);
          const [burst, line, sample, f_tops_hz] = [0, 1, 2, 3].map(() => new Float64Array(places.length).fill(NaN));
          places.forEach((place, row) => {
            if (!place) return;
            burst[row] = (place.burst ?? NaN) + 1;
            line[row] = place.line;
            sample[row] = place.sample;
            if (wantsCentroid) f_tops_hz[row] = topsCentroid(place.image, place);
          });
          return {
            image: places.map((place) =>
              place ? (place.blank ? "blank" : "inside") : place === null ? "outside" : null,
            ),
            swath: places.map((place) => place?.swath ?? null),
            ...{ burst, line, sample, f_tops_hz },
          };
        },
      };
    },
  }),
};

function usualFor(images: readonly ImageTiming[]): string[] {
  const bursts = images.flatMap((image) => image.bursts ?? []);
  const applies: Partial<Record<string, boolean>> = {
    swath: images.length > 1,
    burst: bursts.length > 0,
    f_tops_hz: bursts.some(({ sweep }) => sweep),
  };
  return NAMES.filter((name) => applies[name] ?? true);
}

function productToPlaceIn(mission: Mission, column: string): Product {
  const { product, times } = mission;
  const who = `the column ${column}`;
  if (!product)
    return mission.refuse(["product"], `is missing, and ${who} needs it.`, "Give a SAR product as the source.");
  if (imagesOf(product).length === 0) {
    const fix = "Use the product in slant or ground range.";
    mission.refuse(["product"], `cannot give ${who}, because ${product.name} ${NO_IMAGE_TIMING}.`, fix);
  }
  refusePath(mission, who);
  if (times.searchDoppler !== 0) {
    const fix = "Give targets, and add --set time.zero_doppler=true.";
    mission.refuse(["time"], `must be a search for zero-Doppler times, to give ${who}.`, fix);
  }
  return product;
}
