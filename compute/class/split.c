#include "compute/class/split.h"

Split split_of_zeros(size_t count, Arena *arena) {
    Split split = {true, ARENA_RAW(arena, Class, count), count};
    for (size_t i = 0; split.parts && i < count; i++)
        split.parts[i] = CLASS_ZERO;
    return split.parts ? split : SPLIT_UNKNOWN;
}

Split split_shift(Split split, Order power) {
    for (size_t i = 0; i < split.count; i++)
        split.parts[i] = class_shift(split.parts[i], power);
    return split;
}
