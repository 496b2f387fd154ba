#include "api/query/refusal.h"

#include "compute/ring/ring.h"
#include "compute/semigroup/level.h"

#include <inttypes.h>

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
            "This level has more than %d order sets, and pages reach only that many. Ask "
            "for an earlier page, or for a single order set by its generators, with order_set=.",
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
    case STATUS_SEVERAL_BRANCHES:
        return problem_create(PROBLEM_NOT_A_BRANCH,
                              "This curve has several branches at the origin, over the complex "
                              "numbers. Give the equation or a parametrisation of one of them.");
    case STATUS_REPEATED_FACTOR:
        return problem_create(PROBLEM_NOT_A_BRANCH,
                              "The equation has a repeated factor that passes through the origin, "
                              "so the curve is not reduced there. Give that factor once.");
    case STATUS_ZERO_IDEAL:
        return problem_create(PROBLEM_ZERO_IDEAL,
                              "Every generator is 0 in this ring, and the zero ideal has no finite "
                              "codimension. Add a generator that is not 0.");
    default:
        return NULL;
    }
}

static const char *cheaper_request(const Query *query) {
    return query ? query->route->advice(query) : "Send smaller polynomials or fewer generators";
}

#define WITHOUT_LIMITS                                                                             \
    "On your own machine, `punctual get` has no time limit and may use most of the memory."

Answer *refusal_for_count(const Query *query, LevelCount count, double seconds) {
    return problem_create(PROBLEM_TIME_LIMIT,
                          "This request sums over %s%" PRId64
                          " order sets, which needs more than the time limit of %g s. %s. %s",
                          count.exact ? "" : "at least ", count.least, seconds,
                          cheaper_request(query), WITHOUT_LIMITS);
}

Answer *api_refuse(const Query *query, Status status, Allowance allowance) {
    if (status == STATUS_OUT_OF_TIME)
        return problem_create(PROBLEM_TIME_LIMIT,
                              "This request needs more than the time limit of %g s. %s. %s",
                              allowance.seconds, cheaper_request(query), WITHOUT_LIMITS);
    if (status == STATUS_OUT_OF_MEMORY)
        return problem_create(PROBLEM_MEMORY_LIMIT,
                              "This request needs more than the memory limit of %zu MB. %s. %s",
                              allowance.megabytes, cheaper_request(query), WITHOUT_LIMITS);
    return problem_create(PROBLEM_BUSY, "Other requests hold the memory or the workers that this "
                                        "one needs. Try again shortly.");
}
