import { expect, it } from "vitest";
import {
  ELEMENT_SET,
  OMM,
  OMM_CSV as CSV,
  OMM_KVN as KVN,
  OMM_XML as XML,
  tle,
  withChecksum,
} from "../../../../tooling/testing/element-sets.js";
import { open } from "../../../../tooling/testing/missions.js";
import { readMission } from "../index.js";

const CATALOGUE = `RADAR ONE\n${tle()}\n0 RADAR TEN\n${tle("T0002")}\n${tle("00005")}\n`;
const edited = (from, to) => tle().replace(from, to).split("\n").map(withChecksum).join("\n");
const read = (content, options) => readMission(content, "sets", options);

it.each([
  ["two lines", tle()],
  ["three lines under a title", `My satellites\n\nRADAR ONE   \r\n${tle().replace("\n", "\r\n\r\n")}\r\n`],
  ["two lines with squeezed spaces", tle().replace(/ +/g, " ")],
  ["two lines with tabs, in small letters", tle().replace(/ +/g, "\t").toLowerCase()],
  ["two lines without checksums", tle().replace(/.$/gm, "")],
  ["two lines with blanks before the eccentricity", edited("0012000", "  12000")],
  ["two lines that pad their number differently", tle("00511").replace("2 00511", "2   511")],
  ["three lines copied from a web page's source", `<b>RADAR ONE</b>\n<pre>${tle().replace("\n", "<br>\n")}</pre>`],
  [
    "JSON with comments",
    `// From a catalogue\n${JSON.stringify([{ URL: "http://a/*", ...OMM }]).replace(",", ", /* Ours */ ")} # End`,
  ],
  ["CSV with a row of units", CSV.replace("\n", "\n,,UTC,revs/day,-,[deg],degrees,°,deg,1/ER,rev/day^2\n")],
  ["CSV with a row of dashes for units", CSV.replace("\n", `\n${Array(11).fill("-")}\n`)],
  ["JSON with a comma after its last record", `[${JSON.stringify(OMM)},\n]`],
  ["KVN", KVN],
  ["KVN with Orekit's spelling of a unit", KVN.replace("15.19", "15.19 [rev/d]")],
  ["KVN with units and a day of the year", KVN.replace("97.44", "97.44 [deg]").replace("03-01T", "061T").toLowerCase()],
  ["XML", XML],
  ["JSON", JSON.stringify([OMM])],
  ["JSON with text for numbers", JSON.stringify(OMM, (key, value) => (key ? String(value) : value))],
  ["CSV", CSV],
  ["CSV with semicolons and decimal commas", `Catalogue\n${CSV.replaceAll(",", ";").replaceAll(".", ",")}`],
])("reads an element set as %s", async (_, content) => {
  expect((await read(content)).elementSet).toEqual(ELEMENT_SET);
});

it.each([
  [91234, "91234"],
  ["radar-one", "91234"],
  ["Radar Ten", "270002"],
  [270002, "270002"],
  ["t0002", "270002"],
  ["00005", "5"],
])("chooses %j from a catalogue", async (satellite, number) =>
  expect((await read(CATALOGUE, { satellite })).names[0]).toBe(number),
);

it("takes the start of a name only where a word or a number ends", async () => {
  const sets = ["TERRASAR-X", "QZS-12", "QZS-1R"].map((name, k) => `${name}\n${tle(`9123${k}`)}`).join("\n");
  expect((await read(sets, { satellite: "TerraSAR" })).names[0]).toBe("91230");
  expect((await read(sets, { satellite: "QZS-1" })).names[0]).toBe("91232");
  await expect(read(sets, { satellite: "TERRA" })).rejects.toThrow(/names none of the satellites/);
});

it("takes a satellite's latest set, or the nearest to a date, and says so", async () => {
  const history = ["24061.50000000", "24070.50000000", "24065.50000000"].map((day) => tle("91234", day)).join("\n");
  expect(await read(history)).toMatchObject({
    epoch: { day: 60379 },
    notes: [expect.stringMatching(/Of 3 .* the latest/)],
  });
  expect((await read(history, { near: { day: 60373, seconds: 0 } })).epoch.day).toBe(60374);
});

it.each([
  ["with an exponent of two digits", "00000+0 87000-10", 0.87e-10],
  ["with a blank for the exponent's sign", "00000+0  12345 0", 0.12345],
  ["that is blank, beside a second derivative that is not", "12345-2         ", 0],
])("reads a drag term %s", async (_, fields, bstar) => {
  expect((await read(edited("00000+0 -12345-4", fields))).elementSet.bstar).toBe(bstar);
});

it.each(["2024-03-01 12:00:00", "2024-03-01 12:00:00.062500"])(
  "counts Space-Track's microseconds once, beside the epoch %s",
  async (EPOCH) => {
    const record = { ...OMM, EPOCH, EPOCH_MICROSECONDS: "62500" };
    for (const content of [JSON.stringify([record]), `${Object.keys(record)}\n${Object.values(record)}\n`])
      expect((await read(content)).epoch).toEqual({ day: 60370, seconds: 43237.0625 });
  },
);

it("tells apart satellites that share a number by their titles", async () => {
  const launch = `LEADER\n${tle()}\nFOLLOWER\n${edited("270.2500", "260.2500")}\n`;
  await expect(read(launch)).rejects.toThrow(/^satellite must be a name.*91234.*LEADER or FOLLOWER/);
  expect((await read(launch, { satellite: "leader" })).elementSet).toEqual(ELEMENT_SET);
  expect(await read(`LEADER\n${tle()}\nFOLLOWER\n${tle("91234", "24062.50000000")}`)).toMatchObject({
    names: ["91234", "FOLLOWER"],
    notes: [expect.stringMatching(/\(FOLLOWER\) is used/)],
  });
});

it("takes the last of two different sets of one epoch, and says so", async () => {
  expect(await read(`${edited("270.2500", "260.2500")}\n${tle()}`)).toMatchObject({
    elementSet: ELEMENT_SET,
    notes: [expect.stringMatching(/last in the file/)],
  });
  expect((await read(`${tle()}\n${tle()}`)).notes).toEqual([]);
});

it("is not stopped by a flaw in another satellite's set", async () => {
  expect((await read(CATALOGUE.replace("97.4400", "97.4500"), { satellite: 5 })).elementSet).toEqual(ELEMENT_SET);
});

it.each([
  ["several satellites", CATALOGUE, {}, /^satellite is missing.* 3 satellites.*91234 \(RADAR ONE\)/],
  ["a name that fits two", CATALOGUE, { satellite: "radar" }, /names 2 of/],
  ["a number that fits none", CATALOGUE, { satellite: 9123 }, /names none of/],
  ["a changed digit", tle().replace("97.4400", "97.4500"), {}, /^sets:2 .*checksum/],
  ["a cut-off line", tle().slice(0, -12), {}, /^sets:2 .*cut off/],
  ["a lost line", tle().split("\n")[0], {}, /^sets:1 .*partner/],
  ["another theory", `${KVN}MEAN_ELEMENT_THEORY = DSST\n`, {}, /^sets:14 {2}MEAN_ELEMENT_THEORY is DSST/],
  ["another centre", `${KVN}CENTER_NAME = MARS\n`, {}, /CENTER_NAME is MARS/],
  ["another unit", KVN.replace("97.44", "1.7 [rad]"), {}, /INCLINATION is "1.7 \[rad\]". Give a number in deg/],
  ["a cut-off drag term", KVN.slice(0, KVN.indexOf("345\nMEAN")), {}, /cut off/],
  [
    "radians in a row of units",
    CSV.replace("\n", "\n,,UTC,rev/day,,rad,rad,rad,rad,,\n"),
    {},
    /INCLINATION is "97.44 \[rad\]"/,
  ],
  ["a row of totals", `${CSV}Total,,,15.19,,,,,,,\n`, {}, /^sets:3 {2}This row has no date/],
  ["a zero byte", Buffer.from(KVN.replace("RADAR ONE", "RADAR\0")), {}, /^sets:3 {2}This line holds a zero byte/],
  ["no ellipse", CSV.replace("0.0012", "1.2"), {}, /^sets:2 .*eccentricity of 1.2/],
  ["cut-off JSON", JSON.stringify([OMM]).slice(0, -9), {}, /cut off/],
])("refuses %s", async (_, content, options, message) => {
  await expect(read(content, options)).rejects.toThrow(message);
});

it("offers every satellite as a choice that then reads, from one file or from a folder's several", async () => {
  const sets = (from, count) =>
    Array.from({ length: count }, (_, k) => `RADAR ${from + k}\n${tle(String(91000 + from + k))}\n`).join("");
  for (const [source, count] of [
    [sets(0, 20), 20],
    [{ "a.tle": sets(0, 20), "b.tle": sets(15, 10), "c.tle": sets(30, 1) }, 26],
  ]) {
    const error = await open("sets", [], { sets: source }).catch((thrown) => thrown);
    expect(error.message).toMatch(new RegExp(`holds ${count} satellites.*sardop info`));
    expect(error.details.choices).toHaveLength(count);
    const choice = error.details.choices[17];
    expect(choice).toEqual({ value: "91017", label: "91017 (RADAR 17)" });
    expect((await open("sets", [`orbit.satellite=${choice.value}`], { sets: source })).name).toBe("RADAR 17");
  }
});
