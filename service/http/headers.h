// The header fields of replies.
#ifndef PUNCTUAL_SERVICE_HTTP_HEADERS_H
#define PUNCTUAL_SERVICE_HTTP_HEADERS_H

#include "service/jobs/reply.h"

#include <microhttpd.h>

// All but those that frame the message: Date, Content-Length and Connection.
void headers_add(struct MHD_Response *response, const Reply *reply, int status,
                 const char *frame_ancestors);
void headers_add_referral(struct MHD_Response *response, const Reply *reply);
void headers_add_preflight(struct MHD_Response *response);

// Whether an If-None-Match value names this tag.
bool etag_matches(const char *list, const char *etag);
// The value of Accept-Encoding, or NULL.
bool accepts_gzip(const char *list);

#endif
