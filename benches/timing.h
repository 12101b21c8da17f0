/* Times rival jobs in one process. They take turns, so that a busy spell hits them alike. */
#ifndef TIMING_H
#define TIMING_H

#include <assert.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>

typedef struct {
    const char *name;
    void (*run)(void);
} Job;

static inline double seconds_for(void (*run)(void), long repeats) {
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (long i = 0; i < repeats; i++) run();
    clock_gettime(CLOCK_MONOTONIC, &end);
    return (end.tv_sec - start.tv_sec) + (end.tv_nsec - start.tv_nsec) * 1e-9;
}

/* Prints "task <TAB> size <TAB> job <TAB> seconds" for each job: its best turn, over `calls`. */
static inline void race(const char *task, long size, long calls, int count, const Job jobs[]) {
    enum { MOST_JOBS = 4, LEAST_ROUNDS = 7 };
    const double turn = 2e-3, patience = 1.5;
    long repeats[MOST_JOBS];
    double best[MOST_JOBS], spent = 0;
    for (int j = 0; j < count; j++) {
        jobs[j].run();
        repeats[j] = 1 + (long)(turn / seconds_for(jobs[j].run, 1));
        best[j] = INFINITY;
    }
    for (int round = 0; round < LEAST_ROUNDS || spent < patience; round++)
        for (int j = 0; j < count; j++) {
            const double taken = seconds_for(jobs[j].run, repeats[j]);
            best[j] = fmin(best[j], taken / repeats[j]);
            spent += taken;
        }
    for (int j = 0; j < count; j++) printf("%s\t%ld\t%s\t%.4e\n", task, size, jobs[j].name, best[j] / calls);
    fflush(stdout);
}

static inline long peak_kilobytes(void) {
    FILE *status = fopen("/proc/self/status", "r");
    char line[256];
    long peak = -1;
    while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &peak);
    assert(peak > 0 && fclose(status) == 0);
    return peak;
}

/* A fixed sequence in [0, 1). */
static inline double next_random(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 11) * 0x1p-53;
}

#endif
