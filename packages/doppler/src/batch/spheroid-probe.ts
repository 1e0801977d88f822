import type { Radii } from "@sardop/core";
import type { Fan } from "../fan.js";

/**
 * One beam against a spheroid, in scalars. Methods pass numbers through fields, because JavaScript engines box
 * a float that crosses a call, and that would allocate for every sample.
 */
export class SpheroidProbe {
  /** The beam: its elevation with sine and cosine, its unit direction, and the distance to its tip. */
  elevation = NaN;
  sin = NaN;
  cos = NaN;
  dx = NaN;
  dy = NaN;
  dz = NaN;
  range = NaN;

  /** Set by `measure`: the normal under the tip, and the tip's height above the wanted one. */
  nx = NaN;
  ny = NaN;
  nz = NaN;
  clearance = NaN;
  /** Set by `measureIncidence`. */
  sinIncidence = NaN;
  cosIncidence = NaN;
  /** Set by `measureRise`: the tip's climb for each radian of elevation. */
  rise = NaN;

  private readonly origin = new Float64Array(3);
  /** The fan's down, side and ahead vectors. */
  private readonly axes = new Float64Array(9);
  private readonly equatorial: number = NaN;
  private readonly polar: number = NaN;
  private readonly height: number = NaN;
  /** A spheroid x² + y² + squash · z² = shell² that just encloses the surface of constant height. */
  private readonly shell: number = NaN;
  private readonly squash: number = NaN;
  private readonly shellIsExact: boolean;
  private outside = NaN;
  private rounding = NaN;

  constructor({ equatorial, polar }: Radii, height: number) {
    this.equatorial = equatorial;
    this.polar = polar;
    this.height = height;
    // Adding h to both radii misses the true surface by about h·f²/8.
    const padded = height + Math.abs(height) * (equatorial / polar - 1) ** 2;
    this.shell = equatorial + padded;
    this.squash = (this.shell / (polar + padded)) ** 2;
    this.shellIsExact = padded === height;
  }

  mount({ origin, down, side, ahead }: Fan): void {
    for (let axis = 0; axis < 3; axis++) {
      this.origin[axis] = origin[axis];
      this.axes[axis] = down[axis];
      this.axes[3 + axis] = side[axis];
      this.axes[6 + axis] = ahead[axis];
    }
    const x = origin[0];
    const y = origin[1];
    const z = origin[2];
    this.outside = x * x + y * y + this.squash * z * z - this.shell * this.shell;
    this.rounding = 8 * Number.EPSILON * Math.sqrt(x * x + y * y + z * z);
  }

  /** Points the beam by `elevation`. */
  swing(): void {
    this.sin = Math.sin(this.elevation);
    this.cos = Math.cos(this.elevation);
    this.point();
  }

  /** Points the beam by `sin` and `cos`. */
  point(): void {
    const { axes, sin, cos } = this;
    this.dx = axes[0] * cos + axes[3] * sin + axes[6];
    this.dy = axes[1] * cos + axes[4] * sin + axes[7];
    this.dz = axes[2] * cos + axes[5] * sin + axes[8];
  }

  /** Sets `range` to where the beam first comes down to the wanted height, and tells whether it does. */
  land(): boolean {
    const { origin, dx, dy, dz, squash, outside } = this;
    const closing = -(origin[0] * dx + origin[1] * dy + squash * origin[2] * dz);
    const discriminant = closing * closing - (dx * dx + dy * dy + squash * dz * dz) * outside;
    if (!(closing > 0 && discriminant >= 0 && outside > 0)) return false;
    this.range = outside / (closing + Math.sqrt(discriminant));
    return this.shellIsExact || this.descend();
  }

  /** Newton's method from the shell down. Height is convex along a ray, so it never overshoots. */
  private descend(): boolean {
    for (let round = 0; round < 100; round++) {
      this.measure();
      const descent = -(this.nx * this.dx + this.ny * this.dy + this.nz * this.dz);
      if (!(descent > 0)) return false;
      const step = this.clearance / descent;
      this.range += step;
      // The error that a step leaves is its square over the diameter of curvature, over the descent.
      if (this.clearance <= this.rounding || step * step < this.rounding * this.polar * descent * 0.01) return true;
    }
    return false;
  }

  /** Bowring's iteration without trigonometry: (u, w) points along the reduced latitude, (p, q) along the geodetic one. */
  measure(): void {
    const { origin, range, equatorial, polar } = this;
    const x = origin[0] + range * this.dx;
    const y = origin[1] + range * this.dy;
    const z = origin[2] + range * this.dz;
    const fromAxis = Math.sqrt(x * x + y * y);
    const focalSquared = (equatorial - polar) * (equatorial + polar);
    let u = polar * fromAxis;
    let w = equatorial * z;
    let p = fromAxis;
    let q = z;
    for (let round = 0; round < 20; round++) {
      const length = Math.sqrt(u * u + w * w);
      const cos = u / length;
      const sin = w / length;
      p = Math.max(0, fromAxis - (focalSquared / equatorial) * cos * cos * cos);
      q = z + (focalSquared / polar) * sin * sin * sin;
      u = equatorial * p;
      w = polar * q;
      // The next round would change the latitude by the square of this turn.
      if (Math.abs(cos * w - sin * u) < 1e-8 * length) break;
    }
    const inverse = 1 / Math.sqrt(p * p + q * q);
    const outward = fromAxis > 0 ? (p * inverse) / fromAxis : 0;
    this.nx = x * outward;
    this.ny = y * outward;
    this.nz = q * inverse;
    this.clearance = (fromAxis * p + z * q - Math.sqrt(u * u + w * w)) * inverse - this.height;
  }

  measureIncidence(): void {
    this.measure();
    const { nx, ny, nz, dx, dy, dz } = this;
    const x = ny * dz - nz * dy;
    const y = nz * dx - nx * dz;
    const z = nx * dy - ny * dx;
    this.sinIncidence = Math.sqrt(x * x + y * y + z * z);
    this.cosIncidence = -(nx * dx + ny * dy + nz * dz);
  }

  measureRise(): void {
    this.measure();
    const { axes, nx, ny, nz } = this;
    const alongDown = nx * axes[0] + ny * axes[1] + nz * axes[2];
    const alongSide = nx * axes[3] + ny * axes[4] + nz * axes[5];
    this.rise = this.range * (alongSide * this.cos - alongDown * this.sin);
  }
}
