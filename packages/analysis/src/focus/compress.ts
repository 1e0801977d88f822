import FFT from "fft.js";

/** Circular correlation with one signal, by FFT. Arrays hold real and imaginary parts in turn. */
export class Compressor {
  private readonly fft: FFT;
  private readonly spectrum: Float64Array;
  private readonly work: Float64Array;

  /** The number of samples must be a power of two. */
  constructor(signal: Float64Array) {
    this.fft = new FFT(signal.length / 2);
    this.spectrum = new Float64Array(signal.length);
    this.work = new Float64Array(signal.length);
    this.fft.transform(this.spectrum, signal);
  }

  /** Overwrites the reference with Σ signal[n] · conj(reference[n − lag]), by lag. */
  compress(reference: Float64Array): Float64Array {
    const { spectrum, work } = this;
    this.fft.transform(work, reference);
    for (let at = 0; at < work.length; at += 2) {
      const real = work[at];
      const imaginary = work[at + 1];
      work[at] = spectrum[at] * real + spectrum[at + 1] * imaginary;
      work[at + 1] = spectrum[at + 1] * real - spectrum[at] * imaginary;
    }
    this.fft.inverseTransform(reference, work);
    return reference;
  }
}
