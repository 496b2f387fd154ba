// Joins the answers for many rings into one output, so that each shows whose it is.
#ifndef PUNCTUAL_SERVICE_CLI_BATCH_OUTPUT_H
#define PUNCTUAL_SERVICE_CLI_BATCH_OUTPUT_H

#include "api/base/answer.h"
#include "api/parse/argument.h"

typedef struct BatchOutput {
    void (*write)(struct BatchOutput *output, const Answer *answer, const char *ring);
    bool shows_problems;
    char *titles; // the last row of them in CSV; owned
} BatchOutput;

// For the format that the arguments name.
BatchOutput batch_output(Arguments arguments);
void batch_output_clear(BatchOutput *output);

void batch_write(BatchOutput *output, const Answer *answer, const char *ring);

#endif
