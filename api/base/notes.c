#include "api/base/notes.h"

static const char *const TEXTS[NOTE_COUNT] = {
    [NOTE_CONSTANTS_DROPPED] =
        "The curve is taken at t = 0 and moved to the origin, so its coordinates lose their "
        "constant terms. For the point at t = a, write t+a for t.",
    [NOTE_NUMBERS_AS_GENERATORS] =
        "A number among the generators is a unit, so this is the whole ring. Generators are "
        "polynomials, as in t^6,t^7. For the stratum of an order set such as <6, 7>, ask ideals "
        "with that order set.",
    [NOTE_UNIT_GENERATOR] = "A generator with a constant term is a unit at the origin, so this is "
                            "the whole ring.",
};

const char *note_text(Note note) {
    return TEXTS[note];
}
