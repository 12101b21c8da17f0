/* Calls routines by the names that Intel Fortran gives them on Windows, and ends with a hard failure. */
#include <stdio.h>

void E02AEF(const int *nplus1, const double *a, const double *xcap, double *p, int *ifail);
void X04BAF(const int *nout, const char *rec, size_t length);
int X02BJF(void);

int main(void) {
    const double a[] = {2, 3}, t = 0.5;
    const int terms = 2, none = 0, unit = 6;
    double value;
    int ifail = 0;
    E02AEF(&terms, a, &t, &value, &ifail);
    printf("%g %d\n", value, X02BJF());
    X04BAF(&unit, "text", 4);
    printf("last\n");
    E02AEF(&none, a, &t, &value, &ifail);
    return 0;
}
