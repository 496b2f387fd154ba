#include "service/system/machine.h"

#include <limits.h>
#include <sched.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

// The number in that position of a file's first line; 0 for "max", -1 or no such file.
static size_t read_limit(const char *folder, const char *name, int position) {
    char path[2 * PATH_MAX], line[64] = "";
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *file = fopen(path, "re");
    if (!file)
        return 0;
    char *cursor = fgets(line, sizeof line, file);
    fclose(file);
    long long value = 0;
    for (int i = 0; cursor && i <= position; i++)
        value = strtoll(cursor, &cursor, 10);
    return value > 0 ? (size_t)value : 0;
}

static void lower(size_t *value, size_t limit) {
    if (limit && limit < *value)
        *value = limit;
}

static void apply_quota(Machine *machine, size_t quota, size_t period) {
    if (period)
        lower(&machine->processors, (quota + period - 1) / period);
}

static void apply_folder(Machine *machine, const char *folder) {
    apply_quota(machine, read_limit(folder, "cpu.max", 0), read_limit(folder, "cpu.max", 1));
    apply_quota(machine, read_limit(folder, "cpu.cfs_quota_us", 0),
                read_limit(folder, "cpu.cfs_period_us", 0));
    lower(&machine->megabytes, read_limit(folder, "memory.max", 0) >> 20);
    // Past this one the kernel does not kill, but stalls every thread.
    lower(&machine->megabytes, read_limit(folder, "memory.high", 0) >> 20);
    lower(&machine->megabytes, read_limit(folder, "memory.limit_in_bytes", 0) >> 20);
}

// A container may see its own group at the top of the mount, whatever the group's path says, so
// this goes all the way up.
static void apply_group(Machine *machine, const char *root, const char *controllers, char *group) {
    for (;;) {
        char folder[PATH_MAX];
        snprintf(folder, sizeof folder, "%s/sys/fs/cgroup/%s%s", root, controllers, group);
        apply_folder(machine, folder);
        char *slash = strrchr(group, '/');
        if (!slash)
            return;
        *slash = '\0';
    }
}

Machine machine_within_cgroups(Machine machine, const char *root) {
    char line[PATH_MAX];
    snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
    FILE *file = fopen(line, "re");
    if (!file)
        return machine;
    while (fgets(line, sizeof line, file)) { // id:controllers:group
        char *rest = line;
        strsep(&rest, ":");
        const char *controllers = strsep(&rest, ":");
        if (rest)
            apply_group(&machine, root, controllers, strsep(&rest, "\n"));
    }
    fclose(file);
    return machine;
}

// From a line such as "VmSize:  70896 kB"; 0 if there is none.
static size_t read_megabytes(const char *path, const char *label) {
    FILE *file = fopen(path, "re");
    if (!file)
        return 0;
    size_t kilobytes = 0;
    for (char line[256]; fgets(line, sizeof line, file);)
        if (strncmp(line, label, strlen(label)) == 0)
            kilobytes = strtoull(line + strlen(label), NULL, 10);
    fclose(file);
    return (kilobytes + 1023) / 1024;
}

// The program and its libraries have already taken some. 0 for no limit.
static size_t megabytes_left(unsigned resource, const char *label) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return 0;
    size_t allowed = limit.rlim_cur >> 20, taken = read_megabytes("/proc/self/status", label);
    return allowed > taken ? allowed - taken : 1;
}

Machine machine_detect(void) {
    cpu_set_t allowed;
    long processors = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                          ? CPU_COUNT(&allowed)
                          : sysconf(_SC_NPROCESSORS_ONLN);
    size_t address = SIZE_MAX;
    lower(&address, megabytes_left(RLIMIT_AS, "VmSize:"));
    lower(&address, megabytes_left(RLIMIT_DATA, "VmData:"));
    Machine machine = {
        .processors = processors > 0 ? (size_t)processors : 1,
        .megabytes = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE) >> 20,
        .free_megabytes = read_megabytes("/proc/meminfo", "MemAvailable:"),
        .address_megabytes = address == SIZE_MAX ? 0 : address,
    };
    return machine_within_cgroups(machine, "");
}
