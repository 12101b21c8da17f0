/* A program written for NAG's headers: scalars by address in C, by reference in C++. */
#include <nag.h>
#include <nagmk21.h>
#include <nagmk22.h>
#include <nagmk23.h>
#include <nagmk24.h>
#include <nagmk25.h>
#include <nagmk26.h>
#include <stdio.h>

int NAG_CALL main(void) {
    const double a[] = {2, 3};
    const Charlen length = 4;
    double value;
    Integer ifail = 0;
#ifdef __cplusplus
    e02aef_(2, a, 0.5, value, ifail);
    x04baf_(6, "text", length);
#else
    const Integer terms = 2, unit = 6;
    const double t = 0.5;
    e02aef_(&terms, a, &t, &value, &ifail);
    x04baf_(&unit, "text", length);
#endif
    printf("%g %" NAG_IFMT "\n", value, (Integer)sizeof(Integer));
    return 0;
}
