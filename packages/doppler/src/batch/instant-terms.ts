import type { Motion } from "@sardop/core";
import { MAX_ORDER } from "../parameters.js";

/**
 * What all samples of one instant share. With the satellite's displacement s(t) and the line of sight d,
 * R² = |d|² − 2 d·s + |s|². So Taylor term k of R costs a sample one dot product and one step of the square-root
 * recurrence: R_k = (shared_k − d·s_k − ½ Σ R_j R_{k−j}) / R.
 */
export class InstantTerms {
  /** The Taylor terms s_k, from k = 1. */
  readonly x = new Float64Array(MAX_ORDER + 1);
  readonly y = new Float64Array(MAX_ORDER + 1);
  readonly z = new Float64Array(MAX_ORDER + 1);
  /** Term k of ½ |s|². */
  readonly shared = new Float64Array(MAX_ORDER + 1);
  /** −2 k!/λ, which turns R_k into a Doppler parameter. */
  readonly toHertz = new Float64Array(MAX_ORDER + 1);
  /** What they were made from. */
  motion: Motion = [];

  update(motion: Motion, wavelength: number): void {
    this.motion = motion;
    const { x, y, z } = this;
    for (let k = 1, factorial = 1; k < motion.length; k++, factorial *= k) {
      x[k] = motion[k][0] / factorial;
      y[k] = motion[k][1] / factorial;
      z[k] = motion[k][2] / factorial;
      let sum = 0;
      for (let j = 1; j < k; j++) sum += x[j] * x[k - j] + y[j] * y[k - j] + z[j] * z[k - j];
      this.shared[k] = sum / 2;
      this.toHertz[k] = (-2 * factorial) / wavelength;
    }
  }
}
