// The processors and memory that this process may really use.
#ifndef PUNCTUAL_SERVICE_SYSTEM_MACHINE_H
#define PUNCTUAL_SERVICE_SYSTEM_MACHINE_H

#include <stddef.h>

typedef struct {
    size_t processors;
    size_t megabytes;
} Machine;

// By CPU affinity, physical memory and control groups.
Machine machine_detect(void);

// Lowers both to the limits of the process's control groups (v1 or v2) and their ancestors.
// `root` goes before /proc and /sys.
Machine machine_within_cgroups(Machine machine, const char *root);

#endif
