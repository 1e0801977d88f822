import { geoGraticule, geoOrthographic, geoPath, type GeoPermissibleObjects } from "d3-geo";
import type { Row } from "@sardop/scenario";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { feature } from "topojson-client";
import world from "world-atlas/land-110m.json" with { type: "json" };
import type { History } from "../protocol.js";
import { footprintAt, swathOf } from "./patches.js";
import { middleOf, type Place, placeOf, trackOf } from "./tracks.js";

const SIZE = 300;
const MOST_ZOOM = 128;
/** Degrees of longitude and latitude for each arrow key. */
const TURNS: Partial<Record<string, Place>> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, 10],
  ArrowDown: [0, -10],
};

const topology = world as unknown as Parameters<typeof feature>[0];
const LAND = feature(topology, topology.objects.land);
const GRATICULE = geoGraticule().step([30, 30]).precision(10)();

export function Globe({ history, cursor }: { history: History; cursor: number }): JSX.Element {
  const { present, pinned, track, ground: { swath = [], footprints = [], targets = [], receiver = [] } = {} } = history;
  const [turned, turn] = useState<Place>();
  const [zoom, setZoom] = useState(1);
  const [nadir, target, receiving] = [present.nadir, present.rows, receiver].map((rows) => placeOf(rows.at(cursor)));
  const middle = useMemo(() => middleOf(track), [track]);
  const followed = (zoom > 1 ? (target ?? nadir) : (middle ?? nadir)) ?? [0, 0];
  // Whole degrees keep the coastlines from being projected again for every small change.
  const [longitude, latitude] = turned ?? followed.map((angle) => Math.round(angle * zoom) / zoom || 0);
  const path = useMemo(() => {
    const projection = geoOrthographic()
      .rotate([-longitude, -latitude])
      .translate([SIZE / 2, SIZE / 2])
      .scale((SIZE / 2 - 2) * zoom);
    return geoPath(
      projection.clipExtent([
        [0, 0],
        [SIZE, SIZE],
      ]),
    ).digits(1);
  }, [longitude, latitude, zoom]);
  const drawn = (kind: string, shape: GeoPermissibleObjects, radius = 1.5): JSX.Element => (
    <path class={kind} d={path.pointRadius(radius)(shape) ?? ""} />
  );
  const line = (kind: string, rows: readonly Row[] = []): JSX.Element => drawn(kind, trackOf(rows));
  const dot = (kind: string, coordinates: Place | undefined, radius = 4.5): JSX.Element | undefined =>
    coordinates && drawn(kind, { type: "Point", coordinates }, radius);
  const earth = useMemo(
    () => [drawn("sea", { type: "Sphere" }), drawn("land", LAND), drawn("graticule", GRATICULE)],
    [path],
  );
  const tracks = useMemo(
    () => [
      drawn("swath", swathOf(swath)),
      drawn("targets", { type: "MultiPoint", coordinates: targets.map(placeOf).filter((place) => !!place) }, 2.5),
      line("track pinned", pinned?.nadir),
      line("beam-track pinned", pinned?.rows),
      line("track receiver", receiver),
      line("track", track),
      line("beam-track", present.rows),
    ],
    [path, history],
  );
  const turnBy = ([east, north]: Place): void => {
    turn([longitude + east / zoom, Math.max(-90, Math.min(90, latitude + north / zoom))]);
  };

  return (
    <section class="card globe" aria-label="Globe">
      <svg
        viewBox={`0 0 ${SIZE} ${SIZE}`}
        role="img"
        aria-label="The ground track and the beam's track. Drag, or use the arrow keys, to turn the globe."
        tabindex={0}
        onPointerMove={({ buttons, movementX, movementY }) => {
          if (buttons === 1) turnBy([-0.4 * movementX, 0.4 * movementY]);
        }}
        onKeyDown={(event) => {
          const by = TURNS[event.key];
          if (!by) return;
          event.preventDefault();
          turnBy(by);
        }}
      >
        {earth}
        {tracks}
        {drawn("footprint", footprintAt(footprints, Number(present.rows.at(cursor)?.t_s), target))}
        {nadir && target && drawn("sight", { type: "LineString", coordinates: [nadir, target] })}
        {receiving && target && drawn("sight", { type: "LineString", coordinates: [receiving, target] })}
        {dot("nadir receiver", receiving)}
        {dot("nadir", nadir)}
        {dot("target", target, footprints.length > 0 ? 2.5 : 4.5)}
      </svg>
      <div class="legend">
        <span class="track">Ground track</span>
        <span class="beam-track">Beam and target</span>
        {swath.length > 0 && <span class="swath">Swath</span>}
        {footprints.length > 0 && <span class="footprint">Footprint</span>}
        {targets.length > 1 && <span class="targets">All targets</span>}
        {receiver.length > 0 && <span class="receiver">Receiver</span>}
        {pinned && <span class="pinned">Pinned</span>}
      </div>
      <div class="zoom">
        <button
          type="button"
          aria-label="Zoom in"
          disabled={zoom === MOST_ZOOM}
          onClick={() => {
            setZoom(zoom * 2);
          }}
        >
          +
        </button>
        <button
          type="button"
          aria-label="Zoom out"
          disabled={zoom === 1}
          onClick={() => {
            setZoom(zoom / 2);
          }}
        >
          −
        </button>
        {turned && (
          <button
            type="button"
            aria-label="Follow the track again"
            onClick={() => {
              turn(undefined);
            }}
          >
            ⌖
          </button>
        )}
      </div>
    </section>
  );
}
