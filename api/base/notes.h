// Readings of the input that are documented, and still surprise people. They change no answer.
#ifndef PUNCTUAL_API_BASE_NOTES_H
#define PUNCTUAL_API_BASE_NOTES_H

typedef enum {
    NOTE_CONSTANTS_DROPPED,
    NOTE_NUMBERS_AS_GENERATORS,
    NOTE_UNIT_GENERATOR,
    NOTE_COUNT
} Note;

// A set of notes, with the bit 1 << note for each.
typedef unsigned Notes;

// One line of ASCII, which may stand in a header.
const char *note_text(Note note);

#endif
