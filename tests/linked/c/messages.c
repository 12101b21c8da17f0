/* Messages among a C program's own output, ending in a hard failure. Also compiled as C++. */
#include <nagshim.h>
#include <stdio.h>

static void fail(nagshim_int ifail) {
    nagshim_int zero = 0;
    double real = 0;
    e01aef_(&zero, &real, &real, &real, &real, &zero, &zero, &zero, &zero, &real, &real, &zero, &zero,
            &zero, &ifail);
}

int main(void) {
    printf("first\n");
    fail(-1);
    printf("second\n");
    fail(0);
    printf("not reached\n");
    return 0;
}
