#include "api/query/refusal.h"

#include "api/query/query.h"
#include "compute/ring/ring.h"
#include "compute/semigroup/level.h"

Answer *refusal_of_target(void) {
    return problem_create(PROBLEM_URL_TOO_LONG,
                          "The URL is over the limit of %d KiB. Send the request as a POST with a "
                          "JSON body instead.",
                          API_MAX_TARGET_BYTES >> 10);
}

Answer *refusal_of_body(void) {
    return problem_create(PROBLEM_BODY_TOO_LARGE,
                          "The body is over the limit of %d KiB. Send a shorter one.",
                          API_MAX_BODY_BYTES >> 10);
}

Answer *refusal_for(Status status) {
    switch (status) {
    case STATUS_NUMBER_TOO_LARGE:
        return problem_create(
            PROBLEM_LIMIT_EXCEEDED,
            "A number in this computation passes the limit of %d bits. Use smaller "
            "coefficients or exponents.",
            NUMBER_MAX_BITS);
    case STATUS_GENERATOR_TOO_LARGE:
        return problem_create(
            PROBLEM_LIMIT_EXCEEDED,
            "A generator of the semigroup passes the limit of %d. Use smaller ones.",
            SEMIGROUP_MAX_GENERATOR);
    case STATUS_MULTIPLICITY_TOO_LARGE:
        return problem_create(PROBLEM_LIMIT_EXCEEDED,
                              "The least generator of the semigroup passes the limit of %d. Use a "
                              "smaller one.",
                              SEMIGROUP_MAX_MULTIPLICITY);
    case STATUS_CONDUCTOR_TOO_LARGE:
        return problem_create(
            PROBLEM_LIMIT_EXCEEDED,
            "The conductor of this curve passes the limit of %d for rings that are "
            "not monomial. Use lower orders, or a ring under /semigroups/.",
            RING_MAX_CONDUCTOR);
    case STATUS_CODIMENSION_TOO_LARGE:
        return problem_create(PROBLEM_LIMIT_EXCEEDED,
                              "The codimension passes the limit of %d. Give a larger ideal.",
                              MAX_CODIMENSION);
    case STATUS_LEVEL_TOO_LARGE:
        return problem_create(
            PROBLEM_LEVEL_TOO_LARGE,
            "This level has more than %d order sets, the limit for listing one. Ask "
            "for a single order set by its generators, with order_set=, or for a "
            "smaller tau.",
            LEVEL_MAX_ORDER_SETS);
    case STATUS_COMMON_FACTOR:
        return problem_create(PROBLEM_COMMON_FACTOR,
                              "The generators have a common factor. Their gcd must be 1.");
    case STATUS_NOT_ONE_TO_ONE:
        return problem_create(
            PROBLEM_NOT_ONE_TO_ONE,
            "The parametrisation is not one-to-one near t = 0: its coordinates are "
            "all polynomials in one polynomial u of order 2 or more, so it runs "
            "over its branch several times. Write them in u instead.");
    case STATUS_ZERO_IDEAL:
        return problem_create(PROBLEM_ZERO_IDEAL,
                              "Every generator is 0 in this ring, and the zero ideal has no finite "
                              "codimension. Add a generator that is not 0.");
    default:
        return NULL;
    }
}

static const char *cheaper_strata(const Query *query) {
    bool can_count = query->format == FORMAT_JSON && !query->closure &&
                     query->fields & ~(SHAPE_FIELDS | BIT(FIELD_INDEX) | BIT(FIELD_ORDER_SET));
    if (query->limit > 1)
        return can_count ? "Try a smaller limit or tau, one order set with order_set=, or fewer "
                           "polynomials, as with fields=order_set,dimension"
                         : "Try a smaller limit or tau, or one order set with order_set=";
    if (query->route == ROUTE_CONDITIONS && !query->closure)
        return can_count ? "Try fields=order_set,dimension, basis=minimal or equations=closure"
                         : "Try equations=closure, or a smaller codimension";
    return can_count ? "Try fields=order_set,dimension, or a smaller codimension"
                     : "Try a smaller codimension, or conditions with equations=closure";
}

static const char *cheaper_request(const Query *query) {
    if (!query)
        return "Send smaller polynomials or fewer generators";
    switch (query->route) {
    case ROUTE_FACTS:
        return "Try a ring with lower orders or smaller coefficients";
    case ROUTE_CLASSIFY:
        return "Try generators of lower order, or with smaller coefficients";
    case ROUTE_HILBERT:
        return "Try a smaller tau";
    case ROUTE_ZETA:
        return "Ask hilbert for one level at a time, from small tau up";
    case ROUTE_ORDERS:
        return "Try a smaller tau or limit, or one order set with order_set=";
    default:
        return cheaper_strata(query);
    }
}

#define WITHOUT_LIMITS "On your own machine, `punctual get` has no limit unless you give it one."

Answer *api_refuse(const Query *query, Status status, Allowance allowance) {
    if (status == STATUS_OUT_OF_TIME)
        return problem_create(PROBLEM_TIME_LIMIT,
                              "This request needs more than the time limit of %g s. %s. %s",
                              allowance.seconds, cheaper_request(query), WITHOUT_LIMITS);
    if (status == STATUS_OUT_OF_MEMORY && allowance.megabytes == 0)
        return problem_create(PROBLEM_MEMORY_LIMIT,
                              "This request needs more memory than the machine has. %s.",
                              cheaper_request(query));
    if (status == STATUS_OUT_OF_MEMORY)
        return problem_create(PROBLEM_MEMORY_LIMIT,
                              "This request needs more than the memory limit of %zu MB. %s. %s",
                              allowance.megabytes, cheaper_request(query), WITHOUT_LIMITS);
    return problem_create(PROBLEM_BUSY, "Other requests hold the memory or the workers that this "
                                        "one needs. Try again shortly.");
}
