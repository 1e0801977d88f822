import { readFileSync } from "node:fs";
import { vector } from "@sardop/core";
import { describe, expect, it } from "vitest";
import { dataFiles, dataPath, hasData } from "../../../tooling/testing/data.js";
import { tle } from "../../../tooling/testing/element-sets.js";
import { open, peak, rows } from "../../../tooling/testing/missions.js";
import { dopplerTable, orbitOem, orbitTable, rowsOf } from "./index.js";

const DATED = ["epoch=2016-12-31T23:00:00Z"];
const RADAR = ["radar.wavelength_m=0.24", "aim.elevation_deg=4.8"];
const PARAMETERS = ["f_dc_hz", "f_1r_hz_s", "f_2r_hz_s2", "f_3r_hz_s3"];
const ELEMENTS = [
  "semi_major_axis_km",
  "eccentricity",
  "inclination_deg",
  "raan_deg",
  "arg_perigee_deg",
  "mean_anomaly_deg",
];
const states = (source, set, files, frame) => rows(source, set, files, (mission) => orbitTable(mission, { frame }));
const position = (row) => [row.x_m, row.y_m, row.z_m];

function expectSameDoppler(found, truth, share) {
  for (const name of PARAMETERS) {
    expect(
      peak(found.map((row, index) => row[name] - truth[index][name])) / peak(truth.map((row) => row[name])),
      name,
    ).toBeLessThan(share);
  }
}

describe("a dated orbit", () => {
  const COMMON = [...DATED, "attitude.model=none", "time.stop_s=86000", "time.count=30"];
  const ALL_FORCES =
    "orbit.forces=[{model: zonal}, {model: tesseral}, {model: sun}, {model: moon}, {model: radiation-pressure, area_to_mass_m2_kg: 0.02}]";

  it.each([[[]], [["orbit.model=numerical", ALL_FORCES]]])(
    "gives the same Doppler parameters from GCRF and from TEME elements, with %j",
    async (model) => {
      const [inTeme] = await states("geo-sar", [...COMMON, ...model], {}, "TEME");
      expect(Math.abs(inTeme.inclination_deg - 60) + Math.abs(inTeme.raan_deg % 180)).toBeGreaterThan(0.1);
      const again = [...ELEMENTS.map((name) => `orbit.${name}=${inTeme[name]}`), "orbit.frame=TEME"];
      expectSameDoppler(
        await rows("geo-sar", [...COMMON, ...model, ...again]),
        await rows("geo-sar", [...COMMON, ...model]),
        1e-9,
      );
    },
  );

  it("is flattened about the pole of date, by Kozai's theory as by integration", async () => {
    const equatorial = ["epoch=2026-03-01", "orbit.frame=TOD", "orbit.inclination_deg=0", "time.at_s=86400"];
    for (const model of ["kozai", "numerical"]) {
      const [row] = await states("leo-sar", [...equatorial, `orbit.model=${model}`]);
      // About the GCRF's pole, the plane would have swung by two kilometres.
      expect(Math.abs(row.z_m), model).toBeLessThan(50);
    }
  });

  it.each(["GCRF", "EME2000", "TOD", "TEME", "earth-fixed"])(
    "reads back from an OEM in %s, across a leap second",
    async (frame) => {
      const oem = [...orbitOem(await open("geo-sar", DATED), { frame })].join("");
      const times = ["attitude.model=none", "time.at_s=[3000, 3600.5, 40000, 80000]"];
      const [read, direct] = await Promise.all([
        rows("x", [...RADAR, ...times], { x: oem }),
        rows("geo-sar", [...DATED, ...times]),
      ]);
      expect(read[1].time_utc).toBe("2016-12-31T23:59:60.500000Z");
      expect(peak(read.map((row, index) => row.lon_deg - direct[index].lon_deg))).toBeLessThan(1e-9);
      expectSameDoppler(read, direct, 1e-6);
    },
  );

  it("does not take TEME for J2000", async () => {
    const files = { x: tle() };
    const [[teme], [j2000]] = await Promise.all(
      ["TEME", "EME2000"].map((frame) => states("x", [`orbit.frame=${frame}`, "time.count=1"], files)),
    );
    expect(teme.inclination_deg).toBeCloseTo(97.44, 1);
    // Twenty-four years of precession.
    expect(teme.raan_deg - j2000.raan_deg).toBeGreaterThan(0.29);
    expect([teme.lat_deg, teme.lon_deg]).toEqual([expect.closeTo(j2000.lat_deg, 9), expect.closeTo(j2000.lon_deg, 9)]);
  });

  it("turns with the UT1 of the scenario or of its IERS file", async () => {
    const finals = [0, 1]
      .map((day) => `24 3 ${day + 1} 6037${day}.00 I  0.000000 0.000010  0.000000 0.000010  I 0.5000000 0.0000100\n`)
      .join("");
    const longitude = async (key) =>
      (await states("geo-sar", ["epoch=2024-03-01T06:00", "time.count=1", `earth_orientation.${key}`], { finals }))[0]
        .lon_deg;
    expect((await longitude("dut1_s=0")) - (await longitude("dut1_s=0.5"))).toBeCloseTo((0.5 * 360) / 86164.1, 8);
    expect(await longitude("file=finals")).toBeCloseTo(await longitude("dut1_s=0.5"), 10);
  });

  it("starts the numerical model from an element set or a single state", async () => {
    const [fromSet] = await states("x", ["time.at_s=700"], { x: tle() });
    const [integrated] = await states("x", ["orbit.model=numerical", "orbit.initial.at_s=600", "time.at_s=700"], {
      x: tle(),
    });
    expect(vector.distance(position(integrated), position(fromSet))).toBeLessThan(1);
    const oem = [...orbitOem(await open("leo-sar", [...DATED, "time.count=1"]))].join("");
    const [[again], [first]] = await Promise.all([
      states("x", ["orbit.model=numerical", "time.at_s=500"], { x: oem }),
      states("leo-sar", [...DATED, "time.at_s=500"]),
    ]);
    expect(vector.distance(position(again), position(first))).toBeLessThan(5);
  });

  it("passes over the gap between two segments by default", async () => {
    const part = async (start) =>
      [
        ...orbitOem(await open("leo-sar", [...DATED, `time={start_s: ${start}, stop_s: ${start + 300}, step_s: 10}`])),
      ].join("");
    const mission = await open("x", [], { x: (await part(0)) + (await part(420)).replace(/^[^]*(?=META_START)/, "") });
    expect([...rowsOf(orbitTable(mission))]).toHaveLength(302);
    expect(mission.notes).toEqual([expect.stringMatching(/59 of the 361 default instants fall in gaps/)]);
  });
});

it("takes its attitude from a table of angles", async () => {
  const files = { "a.csv": "t_s;Yaw (°);Pitch (°);Roll (°)\n0;1;0,5;0\n100;3;0,5;-2\n" };
  const measured = await rows("leo-sar", ["attitude={model: measured, file: a.csv}", "time.count=3"], files);
  const [truth] = await rows("leo-sar", [
    "attitude={model: none, error: {yaw_deg: 2, pitch_deg: 0.5, roll_deg: -1}}",
    "time.at_s=50",
  ]);
  expect(measured[1]).toMatchObject({
    t_s: 50,
    f_dc_hz: expect.closeTo(truth.f_dc_hz, 7),
    lat_deg: expect.closeTo(truth.lat_deg, 10),
  });
});

it("has Ludi Tance-4 crossing the equator near 89° E, and says what is assumed", async () => {
  const mission = await open("lutan-4");
  const track = [...rowsOf(orbitTable(mission))];
  expect([track[0].lon_deg, track[180].lon_deg, peak(track.map((row) => row.lat_deg))]).toEqual(
    [89, 89, 15].map((value) => expect.closeTo(value, 1)),
  );
  expect(mission.notes).toEqual([expect.stringMatching(/wavelength.* assumed/)]);
});

it.each([
  ["geo-sar", ["orbit.frame=TEME"], /orbit.frame is TEME, which needs a date/],
  ["geo-sar", ["orbit.frame=ITRF"], /given in an inertial frame/],
  ["geo-sar", ["orbit.model=numerical", "orbit.forces=[{model: moon}]"], /orbit.forces\[0\] needs a date/],
  ["geo-sar", ["attitude.model=measured"], /attitude.file is missing/],
  ["geo-sar", [...DATED, "earth_orientation.file=x"], /holds no Earth orientation/],
  ["x", ["orbit.model=ephemeris"], /goes with the model sgp4/],
  ["bare.csv", [], /orbit.length_unit is missing/],
  ["bare.csv", ["orbit.length_unit=km"], /orbit.date_order is missing/],
  [
    "bare.csv",
    ["orbit.length_unit=km", "orbit.date_order=day-first"],
    /orbit.frame is missing.*GCRF, EME2000, TOD or TEME/,
  ],
])("refuses %s with %j, and names the key", async (source, set, message) => {
  await expect(open(source, set, { x: tle(), "bare.csv": "time,x,y,z\n01/02/2024 12:00,7000,0,0\n" })).rejects.toThrow(
    message,
  );
});

describe.skipIf(!hasData)("real files", () => {
  const SP3 = dataPath("sp3/cod-mgex-20230219-5min.sp3");

  it.each(["C08", "C39", "J03"])(
    "%s stays within 15 m of its precise orbit for six hours, from any hour",
    async (satellite) => {
      const precise = await open(SP3, [`orbit.satellite=${satellite}`]);
      const forces = [
        ...["zonal", "tesseral", "sun", "moon"].map((model) => ({ model })),
        { model: "radiation-pressure", area_to_mass_m2_kg: 0.025 },
      ];
      for (let hour = 1; hour <= 17; hour++) {
        const { orbit, rotation } = await open({
          orbit: { model: "numerical", initial: { file: SP3, satellite, at_s: 3600 * hour }, forces },
        });
        const t = 3600 * (hour + 6);
        expect(
          vector.distance(rotation.toEarthFixed(t, orbit.motion(t, 0))[0], precise.orbit.motion(t, 0)[0]),
          `hour ${hour}`,
        ).toBeLessThan(15);
      }
    },
  );

  it("hold the same ISS states in GCRF and ITRF2014, which were converted without Earth-orientation values", async () => {
    const [converted, given] = await Promise.all(
      ["gcrf", "itrf2014"].map((name) =>
        states(dataPath(`ccsds/oem-iss-${name}.kvn`), ["earth_orientation.dut1_s=0"], {}, "earth-fixed"),
      ),
    );
    expect(converted).toHaveLength(49);
    expect(peak(converted.map((row, index) => vector.distance(position(row), position(given[index]))))).toBeLessThan(
      0.05,
    );
  });

  it("show the ISS's reboost with its own thrust, and no thrust a second outside it", async () => {
    const { orbit } = await open(dataPath("ccsds/oem-iss-nasa-full.txt"));
    const coast = await open({
      orbit: { model: "numerical", initial: { file: dataPath("ccsds/oem-iss-nasa-full.txt"), at_s: 649_260 } },
    });
    const thrust = (t) => vector.distance(orbit.motion(t, 2)[2], coast.orbit.motion(t, 2)[2]);
    expect(thrust(649_261) * 840.57).toBeCloseTo(1.6, 0);
    expect(thrust(649_259)).toBeLessThan(thrust(649_261) / 3);
  });

  it.each([
    ["20141004", "iw1-slc-20141004-des"],
    ["20220828", "iw2-slc-20220828-asc"],
  ])("give the same parameters from the precise orbit of %s", async (date, name) => {
    const product = dataPath(`s1-annotation/s1a-${name}.xml`);
    const [own, precise] = await Promise.all(
      [[], [`orbit.file=${dataPath(`s1-orbit/s1a-poeorb-${date}-cut.EOF`)}`]].map((set) => rows(product, set)),
    );
    expect(peak(own.map((row, index) => row.f_1r_hz_s / precise[index].f_1r_hz_s - 1))).toBeLessThan(1e-5);
  });

  const REFUSED = { "oem-mars": /MARS BARYCENTER/, "oem-iss-(eme|gcrf|itrf)": /too sparse/, "oem-tod": /too few/ };
  const CHOICES = { "omm-resource": "22490", "cod-mgex": "J03", "sar-and-igso": "Ludi Tance-4", "SGP4-VER": "5" };
  const files = ["ccsds", "s1-orbit", "sp3", "tle", "other-sar"]
    .flatMap(dataFiles)
    .filter((name) => !name.endsWith(".out"));

  it.each(files)("%s gives a result or its proper refusal", async (file) => {
    const lookUp = (table) => Object.entries(table).find(([pattern]) => file.match(pattern))?.[1];
    const set = [...RADAR, "attitude.model=none", ...(lookUp(CHOICES) ? [`orbit.satellite=${lookUp(CHOICES)}`] : [])];
    const run = rows("renamed", set, { renamed: readFileSync(dataPath(file)) }, dopplerTable);
    if (lookUp(REFUSED)) await expect(run).rejects.toThrow(lookUp(REFUSED));
    else expect((await run).filter((row) => Number.isFinite(row.f_3r_hz_s3))).toHaveLength(361);
  });
});

describe("a polar orbit's beam", () => {
  const POLAR = ["orbit.model=two-body", "orbit.inclination_deg=90", "orbit.eccentricity=0", "attitude.model=none"];

  it("lands on the pole itself, where the ellipsoid's polar radius gives the range", async () => {
    for (const [argument, latitude] of [
      [90, 90],
      [270, -90],
    ]) {
      const [row] = await rows("leo-sar", [
        ...POLAR,
        `orbit.arg_perigee_deg=${argument}`,
        "aim.elevation_deg=0",
        "time.at_s=0",
      ]);
      expect(row.lat_deg).toBeCloseTo(latitude, 9);
      expect(row.slant_range_m).toBeCloseTo(6_892_137 - 6_356_752.314245, 5);
      expect(row.f_dc_hz).toBeCloseTo(0, 6);
    }
  });

  it("crosses the antimeridian with nothing but its longitude turning over", async () => {
    const at = (node) => rows("leo-sar", [...POLAR, `orbit.raan_deg=${node}`, "radar.look=left", "time.count=200"]);
    const [home, across] = await Promise.all([at(0), at(180)]);
    expectSameDoppler(across, home, 1e-10);
    across.forEach(({ lon_deg }, index) => {
      expect(Math.abs(lon_deg - home[index].lon_deg)).toBeCloseTo(180, 8);
      expect(lon_deg > -180 && lon_deg <= 180).toBe(true);
    });
  });
});

it("does not take an OEM whose comments name an orbit and a model for a scenario", async () => {
  const oem = [...orbitOem(await open("leo-sar", DATED))]
    .join("")
    .replace("COMMENT", "COMMENT Orbit: low\nCOMMENT Gravity model: J4\nCOMMENT");
  expect(oem).toContain("Gravity model");
  expect((await open("x", [], { x: oem })).scenario.orbit.model).toBe("ephemeris");
});

it("does not take one satellite for another whose name it starts", async () => {
  await expect(open("x", ["orbit.satellite=TERRA"], { x: `TERRASAR-X\n${tle()}` })).rejects.toThrow(/names none/);
});

it("notes a leap second in an IERS file that it does not know", async () => {
  const finals = [
    ["291231 62501", "-0.5000000"],
    ["30 1 1 62502", " 0.4990000"],
  ]
    .map(([day, dut1]) => `${day}.00 I  0.000000 0.000010  0.000000 0.000010  I${dut1} 0.0000100\n`)
    .join("");
  const { notes } = await open("geo-sar", ["epoch=2029-12-31T06:00", "earth_orientation.file=finals"], { finals });
  expect(notes).toContainEqual(expect.stringMatching(/Day 62502 follows a leap second/));
});
