/* Uneven data, with no two sizes alike, so that a transposed or shifted array shows. */
#include <assert.h>
#include <nag.h>

enum { M = 40, MX = 5, MY = 8, ROOM = 2000 };
static double x[M], y[M], z[M], f[M], w[M], gx[MX], gy[MY], xyz[3 * M], cloud[5 * M];
static NagError fail;

static void make_data(void) {
    for (int i = 0; i < M; i++) {
        x[i] = i / 39.0 + 0.008 * sin(i * i), y[i] = fmod(0.618 * i, 1), z[i] = fmod(0.414 * i * i, 1);
        f[i] = sin(5 * x[i]) + y[i] * y[i], w[i] = 1 + 0.1 * (i % 7);
        xyz[3 * i] = x[i], xyz[3 * i + 1] = y[i], xyz[3 * i + 2] = z[i];
    }
    for (int i = 0; i < 5 * M; i++) cloud[i] = sin(i * i);
    for (int i = 0; i < MX; i++) gx[i] = 0.2 * i + 0.01 * i * i;
    for (int i = 0; i < MY; i++) gy[i] = 0.1 * i + 0.005 * i * i;
}

#define FREE_CURVE(spline) (NAG_FREE((spline).lamda), NAG_FREE((spline).c))
#define FREE_SURFACE(spline) (FREE_CURVE(spline), NAG_FREE((spline).mu))
#define FREE_STATE(comm) (NAG_FREE((comm).nag_w), NAG_FREE((comm).nag_iw))
