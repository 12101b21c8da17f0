/* A failure while another thread is reading standard input. */
#include <assert.h>
#include <nagshim.h>
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

static void *read_input(void *unused) { return getchar() ? unused : NULL; }

int main(void) {
    nagshim_int zero = 0, ifail = -1;
    double real = 0;
    pthread_t reader;
    int ends[2];
    assert(pipe(ends) == 0 && dup2(ends[0], 0) == 0 && pthread_create(&reader, NULL, read_input, NULL) == 0);
    while (ftrylockfile(stdin) == 0) funlockfile(stdin), usleep(1000);
    e01aef_(&zero, &real, &real, &real, &real, &zero, &zero, &zero, &zero, &real, &real, &zero, &zero, &zero, &ifail);
    return close(ends[1]) || pthread_join(reader, NULL);
}
