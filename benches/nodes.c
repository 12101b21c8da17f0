/* The interpolants of scattered data, alone.

     nodes sweeps       one point a call along the rows of a raster, at 100, 1,000 and 100,000 nodes
     nodes awkward      awkward nodes beside as many random ones
     nodes shepard M    the time and added peak memory of building and evaluating, at M nodes */
#include "timing.h"
#include <nagshim.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 100000, SIDE = 300 };
static const int room = 6 * MOST + 5, zero = 0, one = 1;
static double x[MOST], y[MOST], f[MOST], grads[2 * MOST], rq[6 * MOST + 5], q[3][MOST], at_x[MOST];
static int m, triang[7 * MOST], iq[2 * MOST + 1], ifail;

/* Clusters have sizes from 1 down to 1e-6. */
static void scatter(int count, int clusters) {
    m = count;
    for (int i = 0; i < m; i++) {
        const int cluster = i % clusters;
        const double size = pow(1e-6, (double)cluster / clusters);
        x[i] = fmod(0.618 * cluster, 1) + size * next_random(), y[i] = fmod(0.414 * cluster, 1) + size * next_random();
        f[i] = sin(6 * x[i]) * cos(5 * y[i]), at_x[i] = x[i] + 1e-5 * size;
    }
}

#define SWEEP(name, call)                                                             \
    static void name(void) {                                                          \
        for (int i = 0; i < SIDE * SIDE; i++) {                                       \
            const double u = 0.2 + 0.6 * (i % SIDE) / SIDE, v = 0.2 + 0.6 * (i / SIDE) / SIDE; \
            call;                                                                     \
        }                                                                             \
    }
SWEEP(linear, e01ebf_(&one, &m, x, y, f, triang, &u, &v, q[0], &ifail))
SWEEP(smooth, e01sbf_(&m, x, y, f, triang, grads, &u, &v, q[0], &ifail))
SWEEP(blended, e01shf_(&m, x, y, f, iq, &room, rq, &room, &one, &u, &v, q[0], q[1], q[2], &ifail))

static void build(void) { e01sgf_(&m, x, y, f, &zero, &zero, iq, &room, rq, &room, &ifail); }

static void build_and_evaluate(void) {
    build();
    e01shf_(&m, x, y, f, iq, &room, rq, &room, &m, at_x, y, q[0], q[1], q[2], &ifail);
}

static void alone(const char *task, long calls, void (*run)(void)) { race(task, m, calls, 1, &(Job){"nagshim", run}); }

static void sweeps(int count) {
    scatter(count, 1);
    e01saf_(&m, x, y, f, triang, grads, &ifail);
    build();
    alone("E01EBF", SIDE * SIDE, linear);
    alone("E01SBF", SIDE * SIDE, smooth);
    alone("E01SHF", SIDE * SIDE, blended);
    alone("E01SGF, for each node", m, build);
}

static void shepard(int count) {
    /* A smaller call first, so that loading the code does not count. */
    scatter(100, 1);
    build_and_evaluate();
    scatter(count, 20);
    const long before = peak_kilobytes();
    build_and_evaluate();
    printf("E01SGF and E01SHF, added peak memory\t%d\tnagshim\t%ld\n", m, 1024 * (peak_kilobytes() - before));
    alone("E01SGF and E01SHF, clusters", 1, build_and_evaluate);
    scatter(count, 1);
    alone("E01SGF and E01SHF, random nodes", 1, build_and_evaluate);
}

enum { DIMENSIONS = 8, IN_CUBE = 400 };
static double cube[2][DIMENSIONS * IN_CUBE];

static void build_in_cube(const double nodes[]) {
    e01zmf_(&(int){DIMENSIONS}, &(int){IN_CUBE}, nodes, f, &zero, &zero, iq, rq, &ifail);
}

static void on_two_faces(void) { build_in_cube(cube[0]); }
static void in_whole_cube(void) { build_in_cube(cube[1]); }

/* The same task on other nodes, in `x` and `y`, and then on as many random ones. */
static void beside_random(const char *task, long calls, void (*prepare)(void), void (*run)(void)) {
    prepare();
    race(task, m, calls, 1, &(Job){"nagshim", run});
    scatter(m, 1);
    prepare();
    race(task, m, calls, 1, &(Job){"random nodes", run});
}

enum { POINTS = 10000 };
static void triangulate(void) { e01eaf_(&m, x, y, triang, &ifail); }
static void in_one_call(void) { e01ebf_(&(int){POINTS}, &m, x, y, f, triang, q[1], q[2], q[0], &ifail); }

static void awkward(void) {
    scatter(IN_CUBE, 1);
    for (int i = 0; i < DIMENSIONS * IN_CUBE; i++)
        cube[1][i] = next_random(), cube[0][i] = i % DIMENSIONS ? cube[1][i] : round(cube[1][i]);
    race("E01ZMF, 8 dimensions, one coordinate 0 or 1", IN_CUBE, 1, 2,
         (Job[]){{"nagshim", on_two_faces}, {"random nodes", in_whole_cube}});

    m = 4000;
    for (int i = 0; i < m; i++) y[i] = i / 10 / 400.0, x[i] = (i % 10 + 0.01 * sin(30 * y[i] + i % 10)) / 10, f[i] = x[i];
    beside_random("E01SGF, ten crooked survey lines", 1, build, build);

    for (int i = 0; i < POINTS; i++) q[1][i] = 0.3 + 0.4 * next_random(), q[2][i] = 0.3 + 0.4 * next_random();
    for (m = 1000; m <= MOST; m *= 10) {
        for (int i = 0; i < m / 2; i++) x[i] = y[m / 2 + i] = (2 * i + 1.0) / m, y[i] = x[m / 2 + i] = 0.5;
        beside_random("E01EBF, a point between two crossing lines", POINTS, triangulate, in_one_call);
    }
}

int main(int argc, char **argv) {
    assert(argc >= 2);
    if (strcmp(argv[1], "sweeps") == 0) {
        sweeps(100), sweeps(1000), sweeps(MOST);
    } else if (strcmp(argv[1], "awkward") == 0) {
        awkward();
    } else {
        assert(argc == 3);
        shepard(atoi(argv[2]));
    }
    return 0;
}
