/* Threads that fail together each get their own message. */
#include "data.h"

int main(void) {
    Nag_Spline shared;
    double expected;
    make_data();
    e01bac(M, x, f, &shared, &fail);
    e02bbc(0.5, &expected, &shared, &fail);
#pragma omp parallel for num_threads(4)
    for (int i = 2; i < 20000; i++) {
        NagError own = {0};
        char text[40];
        double value;
        e02bbc(i, &value, &shared, &own);
        sprintf(text, "x = %d.0,", i);
        assert(own.code == NE_ABSCI_OUTSIDE_KNOT_INTVL && strstr(own.message, text));
        e02bbc(0.5, &value, &shared, &own);
        assert(own.code == NE_NOERROR && value == expected);
    }
    FREE_CURVE(shared);
    return 0;
}
