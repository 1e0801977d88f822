// Eqs. 1–35 of Zhao et al. (2013), written out with the paper's own symbols. The corrections are marked.
import { sphere } from "@sardop/earth-sphere";
import { wgs84 } from "@sardop/earth-wgs84";
import { twoBody } from "@sardop/orbit-two-body";
import fc from "fast-check";
import { expect, it } from "vitest";
import { anyElements, between, GEO, LEO } from "../../../tooling/testing/orbits.js";
import { createRadar } from "./index.js";

const { sin, cos, sqrt, atan, atan2, PI } = Math;
const [μ, ωe] = [3.986004418e14, 7.292115e-5];

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a, b) => a.map((term, axis) => term - b[axis]);
const apply = (matrices, v) => matrices.reduceRight((u, matrix) => matrix.map((row) => dot(row, u)), v);

// prettier-ignore
function paper({ a, e, θi, Ω, ω, f, γ, θy, θp, θr, k, λ, Re, Rp }) {
  const p = a * (1 - e ** 2);
  const Rs = p / (1 + e * cos(f)); // 6
  const Rs1 = e * sin(f) * sqrt(μ / p); // 7
  const Rs2 = μ * e * cos(f) * (1 + e * cos(f)) ** 2 / p ** 2; // 8
  const ωs = sqrt(μ / p ** 3) * (1 + e * cos(f)) ** 2; // 9, with the root over the first factor only
  const ωs1 = -2 * μ * e * sin(f) * (1 + e * cos(f)) ** 3 / p ** 3; // 10
  const rs = [Rs, 0, 0]; // 1
  const vs = [e * sin(f), 1 + e * cos(f), 0].map((term) => sqrt(μ / p) * term); // 2, likewise
  const As = [-μ / Rs ** 2, 0, 0]; // 3
  const As1 = [2 * μ * Rs1 / Rs ** 3, -μ * ωs / Rs ** 2, 0]; // 4
  const As2 = [(2 * μ * Rs2 * Rs - 6 * μ * Rs1 ** 2 + μ * ωs ** 2 * Rs ** 2) / Rs ** 4, (4 * μ * Rs1 * ωs - μ * ωs1 * Rs) / Rs ** 3, 0]; // 5

  const aboutX = (x) => [[1, 0, 0], [0, cos(x), sin(x)], [0, -sin(x), cos(x)]];
  const aboutZ = (x) => [[cos(x), sin(x), 0], [-sin(x), cos(x), 0], [0, 0, 1]];
  const Aea = [[cos(γ), 0, -k * sin(γ)], [0, 1, 0], [k * sin(γ), 0, cos(γ)]]; // 16
  const Are = [aboutX(θy), aboutZ(θp), [[cos(θr), 0, -sin(θr)], [0, 1, 0], [sin(θr), 0, cos(θr)]]]; // 17
  const ArvAvo = [aboutZ(f), aboutZ(ω), aboutX(θi), aboutZ(Ω)]; // 18, 19

  const u = f + ω;
  const [xs, ys, zs] = [Rs * cos(u), Rs * sin(u) * cos(θi), Rs * sin(u) * sin(θi)]; // 20
  // 22–24, corrected: γ + k·θr in place of γ + θr, and pitch with the sign that it has in 17.
  const [cg, sg, sp] = [cos(γ + k * θr), sin(γ + k * θr), sin(-θp)];
  const A = -cos(u) * cos(θp) * cg + sin(u) * cos(θy) * sp * cg + k * sin(u) * sin(θy) * sg;
  const B = -cos(θi) * sin(u) * cos(θp) * cg - cos(θi) * cos(u) * cos(θy) * sp * cg - k * cos(θi) * cos(u) * sin(θy) * sg
    - sin(θi) * sin(θy) * sp * cg + k * sin(θi) * cos(θy) * sg;
  const C = -sin(θi) * sin(u) * cos(θp) * cg - sin(θi) * cos(u) * cos(θy) * sp * cg - k * sin(θi) * cos(u) * sin(θy) * sg
    + cos(θi) * sin(θy) * sp * cg - k * cos(θi) * cos(θy) * sg;
  const K1 = Rp ** 2 * A ** 2 + Rp ** 2 * B ** 2 + Re ** 2 * C ** 2;
  const K2 = 2 * (A * xs * Rp ** 2 + B * ys * Rp ** 2 + C * zs * Re ** 2);
  const K3 = Rp ** 2 * xs ** 2 + Rp ** 2 * ys ** 2 + Re ** 2 * zs ** 2 - Re ** 2 * Rp ** 2;
  const r = (-K2 - sqrt(K2 ** 2 - 4 * K1 * K3)) / (2 * K1); // 25, 26
  const [Xt, Yt, Zt] = [A * r + xs, B * r + ys, C * r + zs]; // 21
  const lat = atan(Zt / sqrt(Xt ** 2 + Yt ** 2)); // 27
  const long = Ω + atan(Yt / Xt) + (Xt < 0 ? PI : Yt < 0 ? 2 * PI : 0); // 28
  const Ra = sqrt(Re ** 2 * Rp ** 2 / ((Rp * cos(lat)) ** 2 + (Re * sin(lat)) ** 2)); // 29

  const [c, s] = [Ra * cos(lat) * cos(long), Ra * cos(lat) * sin(long)];
  const rt = apply([...Are, Aea], [-r, 0, 0]).map((term, axis) => term + rs[axis]); // 11
  const vt = apply(ArvAvo, [-ωe * s, ωe * c, 0]); // 12
  const At = apply(ArvAvo, [-(ωe ** 2) * c, -(ωe ** 2) * s, 0]); // 13
  const At1 = apply(ArvAvo, [ωe ** 3 * s, -(ωe ** 3) * c, 0]); // 14
  const At2 = apply(ArvAvo, [ωe ** 4 * c, ωe ** 4 * s, 0]); // 15

  const [Δr, Δv, ΔA, ΔA1, ΔA2] = [minus(rs, rt), minus(vs, vt), minus(As, At), minus(As1, At1), minus(As2, At2)]; // 30, 31
  const fdc = -2 / λ * dot(Δr, Δv) / r; // 32
  const f1r = -2 / λ * (dot(Δv, Δv) / r + dot(ΔA, Δr) / r - λ ** 2 * fdc ** 2 / (4 * r)); // 33
  const f2r = -2 / λ * (3 * dot(Δv, ΔA) / r + dot(Δr, ΔA1) / r - 3 * λ ** 2 * fdc * f1r / (4 * r)); // 34
  const f3r = -2 / λ * (3 * dot(ΔA, ΔA) / r + 4 * dot(Δv, ΔA1) / r + dot(Δr, ΔA2) / r - 3 * λ ** 2 * f1r ** 2 / (4 * r) - λ ** 2 * fdc * f2r / r); // 35
  return { r, lat, long, doppler: [fdc, f1r, f2r, f3r], speed: sqrt(dot(vs, vs)) + ωe * Rs };
}

it("agrees with the paper's Eqs. 1–35", () => {
  const anyCase = fc.record({
    elements: fc.oneof(fc.constantFrom(GEO, LEO), anyElements),
    f: between(-3.1, 3.1),
    share: between(0.1, 0.7),
    θy: between(-3, 3),
    tilts: fc.tuple(between(-0.1, 0.1), between(-0.1, 0.1)),
    k: fc.constantFrom(1, -1),
    earth: fc.constantFrom(wgs84, sphere()),
  });
  const property = fc.property(anyCase, ({ elements, f, share, θy, tilts, k, earth }) => {
    const { semiMajorAxis: a, eccentricity: e, inclination: θi, raan: Ω, argumentOfPerigee: ω } = elements;
    const horizon = Math.asin((6.35e6 * (1 + e * cos(f))) / (a * (1 - e ** 2)));
    const [γ, θp, θr] = [share, ...tilts].map((part) => part * horizon);
    const [Re, Rp] = earth === wgs84 ? [6378137, 6356752.314245179] : [6371008.8, 6371008.8];
    const truth = paper({ a, e, θi, Ω, ω, f, γ, θy, θp, θr, k, λ: 0.24, Re, Rp });

    const anomaly = 2 * atan(sqrt((1 - e) / (1 + e)) * Math.tan(f / 2));
    const seen = createRadar({
      orbit: twoBody({ ...elements, meanAnomaly: anomaly - e * sin(anomaly) }),
      earth,
      attitude: { attitude: () => ({ yaw: θy, pitch: θp, roll: θr }) },
      wavelength: 0.24,
      look: k === 1 ? "right" : "left",
    }).observe(0, { elevation: γ });

    const [x, y, z] = seen.position;
    expect(seen.slantRange / truth.r).toBeCloseTo(1, 11);
    expect(atan2(z, Math.hypot(x, y))).toBeCloseTo(truth.lat, 10);
    expect(sin((atan2(y, x) - truth.long) / 2) * cos(truth.lat)).toBeCloseTo(0, 10);
    truth.doppler.forEach((value, n) => {
      const scale = ((2 / 0.24) * truth.speed ** (n + 1)) / truth.r ** n;
      expect((seen.doppler[n] - value) / scale, `Eq. ${32 + n}`).toBeCloseTo(0, 10);
    });
  });
  fc.assert(property, { numRuns: 500 });
});
