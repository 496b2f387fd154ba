// Says on standard error how surprising input was understood.
#ifndef PUNCTUAL_SERVICE_CLI_NOTES_H
#define PUNCTUAL_SERVICE_CLI_NOTES_H

#include "api/base/notes.h"

void notes_print(Notes notes);

#endif
