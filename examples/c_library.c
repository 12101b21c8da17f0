/* A spline through a table, in the style of the NAG C Library.

   NAG=$PREFIX/lib/nagshim64/c
   cc -I$NAG/include c_library.c $NAG/lib/libnagc_nag.a -lm */
#include <nag.h>
#include <nage01.h>
#include <nage02.h>

int main(void) {
    const double x[] = {0, 1, 2, 3, 4}, y[] = {0, 1, 8, 27, 64};
    double value;
    Nag_Spline spline;
    NagError fail;
    INIT_FAIL(fail);

    /* With NAGERR_DEFAULT, a failure would print its message and end the program. */
    e01bac(5, x, y, &spline, NAGERR_DEFAULT);
    e02bbc(2.5, &value, &spline, NAGERR_DEFAULT);
    printf("s(2.5) = %g\n", value);

    /* With a NagError of our own, we decide what happens. */
    e02bbc(5, &value, &spline, &fail);
    if (fail.code != NE_NOERROR) printf("%s\n", fail.message);

    NAG_FREE(spline.lamda);
    NAG_FREE(spline.c);
    return 0;
}
