// The processors and memory that this process may really use.
#ifndef PUNCTUAL_SERVICE_SYSTEM_MACHINE_H
#define PUNCTUAL_SERVICE_SYSTEM_MACHINE_H

#include <stddef.h>

typedef struct {
    size_t processors;
    size_t megabytes;
    size_t free_megabytes;    // what other processes leave just now; 0 if unknown
    size_t address_megabytes; // what it may still map, used or not; 0 for no limit
} Machine;

// By CPU affinity, physical memory, control groups, and `ulimit -v` and `-d`.
Machine machine_detect(void);

// Lowers `processors` and `megabytes` to the limits of the process's control groups (v1 or v2) and
// their ancestors. `root` goes before /proc and /sys.
Machine machine_within_cgroups(Machine machine, const char *root);

#endif
