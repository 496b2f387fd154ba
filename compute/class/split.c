#include "compute/class/split.h"

static Class part_of(Split split, size_t number) {
    return number < split.count ? split.parts[number] : CLASS_ZERO;
}

Split split_with_one_part(size_t number, Class class, Arena *arena) {
    Split split = {class.known, ARENA_RAW(arena, Class, number + 1), number + 1};
    for (size_t i = 0; split.parts && i <= number; i++)
        split.parts[i] = i == number ? class : CLASS_ZERO;
    return split.parts && split.known ? split : SPLIT_UNKNOWN;
}

Split split_add(Split a, int64_t factor, Split b, Arena *arena) {
    size_t count = a.count > b.count ? a.count : b.count;
    Split sum = {a.known && b.known, ARENA_RAW(arena, Class, count), count};
    for (size_t i = 0; sum.parts && sum.known && i < count; i++) {
        sum.parts[i] = class_add(part_of(a, i), factor, part_of(b, i), arena);
        sum.known = sum.parts[i].known;
    }
    return sum.parts && sum.known ? sum : SPLIT_UNKNOWN;
}

Split split_shift(Split split, Order power) {
    for (size_t i = 0; i < split.count; i++)
        split.parts[i] = class_shift(split.parts[i], power);
    return split;
}

Split split_multiply(Split split, Class factor, Arena *arena) {
    for (size_t i = 0; i < split.count; i++) {
        split.parts[i] = class_multiply(split.parts[i], factor, arena);
        if (!split.parts[i].known)
            return SPLIT_UNKNOWN;
    }
    return split;
}
