// Standard output, and the line of progress that may share a terminal with it.
#ifndef PUNCTUAL_SERVICE_CLI_TERMINAL_H
#define PUNCTUAL_SERVICE_CLI_TERMINAL_H

#include <stdbool.h>
#include <stddef.h>

// Call it before any output. From then on a closed pipe ends the process, quietly.
void terminal_open(void);
// From any thread. False once writing has failed.
bool terminal_write(const char *bytes, size_t length);
bool terminal_has_failed(void);
// Shows nothing in the first half second, or unless standard error is a terminal. A total of 0 is
// unknown.
void terminal_show_progress(size_t done, size_t total, double seconds);
// Clears the progress and flushes. False, with the cause on standard error, if output was lost.
bool terminal_close(void);

#endif
