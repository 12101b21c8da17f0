/* Loops of one point a call, for the benchmarks in Python, whose own loops would take most of the time. */
#include <nagshim.h>

/* A point outside the hull is no error here. */
void e01sbf_loop_(const int *m, const double x[], const double y[], const double f[], const int triang[],
                  const double grads[], const int *count, const double px[], const double py[], double pf[]) {
    for (int i = 0; i < *count; i++) e01sbf_(m, x, y, f, triang, grads, px + i, py + i, pf + i, &(int){1});
}
