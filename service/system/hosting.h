// The settings that place the service in a site. They are written into headers, HTML, YAML and the
// comments of scripts, so they may hold only characters that mean nothing in any of those.
#ifndef PUNCTUAL_SERVICE_SYSTEM_HOSTING_H
#define PUNCTUAL_SERVICE_SYSTEM_HOSTING_H

enum {
    HOSTING_TEXT_SIZE = 1024
};

// Each writes its text in canonical form and returns NULL, or returns the rule that it breaks, in
// words that follow "must".

// "" or such as "/maths/punctual".
const char *hosting_read_base_path(char out[HOSTING_TEXT_SIZE], const char *text);
// The value of Content-Security-Policy's frame-ancestors.
const char *hosting_read_frame_ancestors(char out[HOSTING_TEXT_SIZE], const char *text);

#endif
