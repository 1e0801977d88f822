// The order-4 elevation grid in plain C: a ray's intersection with WGS84, and four Doppler parameters.
// The orbit and the steering come ready in a file, so they cost this program nothing.
//
// usage: grid INSTANTS BEAMS IN OUT
// IN holds the elevations, then for each instant the Earth-fixed position, its four derivatives, and the antenna's
// down and side axes. OUT gets five columns. The program prints its samples a second.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { POSITION, VELOCITY, ACCELERATION, JERK, SNAP, DOWN, SIDE, VECTORS };
static const double RADIUS = 6378137, FLATTENING = 1 / 298.257223563, WAVELENGTH = 0.24;

static double dot(const double *a, const double *b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

static void fill(const double m[restrict VECTORS][3], size_t beams, const double *restrict sines,
                 const double *restrict cosines, double *restrict out, size_t column) {
  const double squash = 1 / ((1 - FLATTENING) * (1 - FLATTENING)), hertz = -2 / WAVELENGTH;
  const double p[3] = {m[POSITION][0], m[POSITION][1], squash * m[POSITION][2]};
  const double outside = dot(p, m[POSITION]) - RADIUS * RADIUS;
  const double s2 = dot(m[VELOCITY], m[VELOCITY]), s3 = 3 * dot(m[VELOCITY], m[ACCELERATION]);
  const double s4 = 3 * dot(m[ACCELERATION], m[ACCELERATION]) + 4 * dot(m[VELOCITY], m[JERK]);
  for (size_t k = 0; k < beams; k++) {
    const double u[3] = {cosines[k] * m[DOWN][0] + sines[k] * m[SIDE][0], cosines[k] * m[DOWN][1] + sines[k] * m[SIDE][1],
                         cosines[k] * m[DOWN][2] + sines[k] * m[SIDE][2]};
    const double closing = -dot(p, u);
    const double range = outside / (closing + sqrt(closing * closing - outside * (1 + (squash - 1) * u[2] * u[2])));
    const double inverse = 1 / range;
    const double r1 = -dot(u, m[VELOCITY]);
    const double r2 = (s2 - r1 * r1) * inverse - dot(u, m[ACCELERATION]);
    const double r3 = (s3 - 3 * r1 * r2) * inverse - dot(u, m[JERK]);
    const double r4 = (s4 - 3 * r2 * r2 - 4 * r1 * r3) * inverse - dot(u, m[SNAP]);
    out[k] = range;
    out[column + k] = hertz * r1;
    out[2 * column + k] = hertz * r2;
    out[3 * column + k] = hertz * r3;
    out[4 * column + k] = hertz * r4;
  }
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

static int rising(const void *a, const void *b) { return *(const double *)a > *(const double *)b ? 1 : -1; }

int main(int count, char **args) {
  if (count != 5) return 2;
  const size_t instants = atol(args[1]), beams = atol(args[2]), column = instants * beams;
  const size_t given = beams + instants * VECTORS * 3;
  double *in = malloc(8 * given), *sines = malloc(8 * beams), *cosines = malloc(8 * beams), *out = malloc(40 * column);
  FILE *from = fopen(args[3], "rb"), *to = fopen(args[4], "wb");
  if (!in || !sines || !cosines || !out || !from || !to || fread(in, 8, given, from) != given) return 1;
  for (size_t k = 0; k < beams; k++) sines[k] = sin(in[k]), cosines[k] = cos(in[k]);

  double rates[7];
  for (int round = 0; round < 7; round++) {
    const double start = now();
    size_t samples = 0;
    for (; now() - start < 0.15; samples += column)
      for (size_t i = 0; i < instants; i++)
        fill((const double(*)[3])(in + beams + i * VECTORS * 3), beams, sines, cosines, out + i * beams, column);
    rates[round] = samples / (now() - start);
  }
  qsort(rates, 7, 8, rising);
  printf("%f\n", rates[3]);
  return fwrite(out, 40, column, to) != column || fclose(to);
}
