#include "service/cli/notes.h"

#include <stdio.h>

void notes_print(Notes notes) {
    for (Note note = 0; note < NOTE_COUNT; note++)
        if (notes & 1U << note)
            fprintf(stderr, "punctual: note: %s\n", note_text(note));
}
