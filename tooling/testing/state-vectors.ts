// Writers of the formats that hold state vectors, and an invented orbit in each.
export const keywordLines = (values) =>
  Object.entries(values)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join("");

export const tags = (values) =>
  Object.entries(values)
    .map(([key, value]) => `<${key}>${value}</${key}>`)
    .join("");

/** A record is a timestamp, then kilometres and km/s. */
export const oemSegment = (meta, records) =>
  `META_START\n${keywordLines(meta)}META_STOP\nCOMMENT x\n${records.map((record) => `${record.join(" ")}\n`).join("")}`;

export function oemXml(meta, records) {
  const names = ["EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT"];
  const vector = (record) => tags({ stateVector: tags(Object.fromEntries(names.map((name, k) => [name, record[k]]))) });
  return `<n:oem><body><segment><metadata>${tags(meta)}</metadata><data>${records.map(vector).join("\n")}</data></segment></body></n:oem>`;
}

export const sp3Record = (start, numbers, flags = "") =>
  `${start}${[...numbers, 999999.999999].map((number) => number.toFixed(6).padStart(14)).join("")}${flags}\n`;

const [MU, SPIN, RADIUS] = [3.986004418e14, 7.292115e-5, 7_071_000];
const RATE = Math.sqrt(MU / RADIUS ** 3) - SPIN;

/** A circle in the equator's plane, Earth-fixed, every 10 s from 2024-03-01T12:00:00. */
const STATES = Array.from({ length: 12 }, (_, index) => {
  const t = 10 * index;
  const [x, y] = [RADIUS * Math.cos(RATE * t), RADIUS * Math.sin(RATE * t)];
  const time = new Date(Date.UTC(2024, 2, 1, 12, 0, t)).toISOString().slice(0, -1);
  return { t, time, state: [x, y, 0, -RATE * y, RATE * x, 0] };
});
const RECORDS = STATES.map(({ time, state }) => [time, ...state.map((value) => (value / 1000).toFixed(9))]);
const META = {
  ...{ OBJECT_NAME: "RADAR", CENTER_NAME: "EARTH", REF_FRAME: "ITRF2020", TIME_SYSTEM: "UTC" },
  ...{ USEABLE_START_TIME: STATES[1].time, STOP_TIME: STATES[11].time },
};

const sp3Epoch = ({ t, state }) =>
  `*  2024  3  1 12  ${Math.floor(t / 60)} ${(t % 60).toFixed(8).padStart(11)}\n` +
  sp3Record(
    "PL01",
    state.slice(0, 3).map((metres) => metres / 1000),
  ) +
  sp3Record(
    "VL01",
    state.slice(3).map((speed) => speed * 10),
  );

const osv = ({ time, state }) =>
  `<OSV><UTC>UTC=${time}</UTC>${["X", "Y", "Z", "VX", "VY", "VZ"]
    .map((name, k) => `<${name} unit="${k < 3 ? "m" : "m/s"}">${state[k].toFixed(6)}</${name}>`)
    .join("")}<Quality>NOMINAL</Quality></OSV>\n`;

export const ORBIT_FILES = {
  "OEM in KVN": `CCSDS_OEM_VERS = 2.0\n${oemSegment(META, RECORDS)}`,
  "OEM in XML": oemXml(META, RECORDS),
  SP3: `#dV2024  3  1 12  0  0.00000000      12 ORBIT IGS20 FIT TEST\n%c L  cc UTC ccc\n${STATES.map(sp3Epoch).join("")}EOF\n`,
  EOF: `<Earth_Explorer_File><Earth_Explorer_Header><Variable_Header><Ref_Frame>EARTH_FIXED</Ref_Frame></Variable_Header></Earth_Explorer_Header>
<Data_Block><List_of_OSVs count="12">\n${STATES.map(osv).join("")}</List_of_OSVs></Data_Block></Earth_Explorer_File>\n`,
  "CSV with dates": `time_utc,t_s,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\n${RECORDS.map((record, k) => `${record.toSpliced(1, 0, STATES[k].t)}\n`).join("")}`,
  "CSV with seconds": `t_s;x_m;y_m;z_m\n${STATES.map(({ t, state }) => `${[t, ...state.slice(0, 3)].join(";").replaceAll(".", ",")}\n`).join("")}`,
};

export const ATTITUDE_CSV = `t_s,yaw_deg,pitch_deg,roll_deg\n${STATES.map(({ t }) => `${t},${1 + t / 1000},0.05,-0.25\n`).join("")}`;

/** The days about the orbit's. */
export const FINALS = ["24 229 60369", "24 3 1 60370", "24 3 2 60371", "24 3 3 60372"]
  .map((day) => `${day}.00 I  0.100000 0.000010 -0.200000 0.000010  I-0.0030000 0.0000100\n`)
  .join("");
