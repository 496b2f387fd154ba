// Whole requests, computed. Most mutations of a URL cannot be read, so each input also serves as a
// list of choices that make a well-formed request about some small ring.

#include "tests/fuzz/oracle.h"
#include "tests/fuzz/script.h"

#include <stdlib.h>

static void write_polynomial(Script *script) {
    unsigned order = 2 + choose(script, 12);
    buffer_format(&script->text, "t^%u", order);
    for (unsigned terms = choose(script, 3); terms; terms--) {
        WRITE_ONE_OF(script, "%2B", "-", "-2", "%2B1/3*", "-2^65*");
        buffer_format(&script->text, "t^%u", order += 1 + choose(script, 3));
    }
}

static void write_ring(Script *script) {
    bool curve = choose(script, 2);
    buffer_text(&script->text, curve ? "/curves/" : "/semigroups/");
    for (unsigned count = 2 + choose(script, 3); count; count--) {
        if (curve)
            write_polynomial(script);
        else
            buffer_number(&script->text, 1 + choose(script, 16));
        buffer_text(&script->text, ",");
    }
}

static void write_listing(Script *script) {
    WRITE_ONE_OF(script, "/orders?", "/ideals?", "/conditions?", "/conditions?equations=closure&",
                 "/conditions?equations=triangular&");
}

static void write_page_options(Script *script) {
    WRITE_ONE_OF(script, "", "&basis=full", "&basis=minimal");
    WRITE_ONE_OF(script, "", "&names=letters");
    WRITE_ONE_OF(script, "&notation=text,tree,latex", "&fields=parents,children,class",
                 "&format=latex", "&format=singular", "&format=macaulay2",
                 "&fields=contradiction,by_generators");
}

static void write_page(Script *script) {
    write_listing(script);
    unsigned selection = choose(script, 3), first = choose(script, 24), second = choose(script, 8);
    buffer_format(&script->text,
                  selection == 0   ? "tau=%u&limit=2&offset=%u"
                  : selection == 1 ? "tau=%u&index=%u"
                                   : "order_set=%u,1%u",
                  first, second);
    write_page_options(script);
}

static void write_monomial(Script *script, unsigned variables) {
    for (unsigned factors = 1 + choose(script, 3); factors; factors--)
        buffer_format(&script->text, "%c%s", "xyz"[choose(script, variables)],
                      factors > 1 ? "*" : "");
}

// With commas between them.
static void write_polynomials(Script *script, unsigned variables, unsigned count) {
    for (; count; count--) {
        write_monomial(script, variables);
        for (unsigned terms = choose(script, 3); terms; terms--) {
            WRITE_ONE_OF(script, "%2B", "-", "%2B1/3*", "-2^65*");
            write_monomial(script, variables);
        }
        buffer_text(&script->text, count > 1 ? "," : "");
    }
}

static void write_singularity_request(Script *script) {
    unsigned variables = 2 + choose(script, 2), route = choose(script, 4);
    buffer_format(&script->text, "/singularities/k[[%s]]/(", variables == 2 ? "x,y" : "x,y,z");
    write_polynomials(script, variables, 1 + choose(script, 3));
    WRITE_ONE_OF(script, ")", ")", ")", "%2BO(x^4))");
    if (route == 0) {
        buffer_format(&script->text, "/hilbert?tau=%u", choose(script, 8));
        WRITE_ONE_OF(script, "", "..8&format=csv", "&fields=by_generators", "&format=latex");
    } else if (route == 1) {
        WRITE_ONE_OF(script, "/classify?ideal=", "/classify?format=text&ideal=m^4,");
        write_polynomials(script, variables, 1 + choose(script, 3));
    } else {
        write_listing(script);
        if (route == 2) {
            buffer_format(&script->text, "tau=%u&limit=3", choose(script, 8));
        } else {
            WRITE_ONE_OF(script, "order_set=", "order_set=x^2,", "order_set=y^2,",
                         "order_set=x,y,");
            write_monomial(script, variables);
        }
        write_page_options(script);
    }
}

static void write_branch_request(Script *script) {
    write_ring(script);
    unsigned route = choose(script, 8);
    if (route == 0) {
        WRITE_ONE_OF(script, "", "/zeta", "/knot");
    } else if (route == 1) {
        buffer_format(&script->text, "/hilbert?tau=%u", choose(script, 24));
    } else if (route == 2) {
        WRITE_ONE_OF(script, "/classify?ideal=", "/classify?ideal=x^2-y^2/3,",
                     "/classify?ideal=xy*");
        write_polynomial(script);
    } else {
        write_page(script);
    }
}

static void check_script(const uint8_t *data, size_t size, void (*write)(Script *script)) {
    Budget unlimited = {0};
    Script script = {data, data + size, buffer_make(&unlimited)};
    write(&script);
    buffer_append(&script.text, "", 1);
    check_request((Request){"GET", script.text.bytes, NULL, 0}, true);
    buffer_clear(&script.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *target = text_copy(data, size);
    check_request((Request){"GET", target, NULL, 0}, true);
    free(target);
    check_script(data, size, write_branch_request);
    check_script(data, size, write_singularity_request);
    return 0;
}
