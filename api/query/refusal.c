#include "api/query/refusal.h"

#include "api/rings/other_reading.h"
#include "compute/ring/ring.h"
#include "compute/semigroup/level.h"

#include <inttypes.h>

// A message is two texts around the limit, if it has one.
static const struct {
    ProblemKind kind;
    const char *before;
    long limit;
    const char *after;
} REFUSALS[] = {
    [STATUS_NUMBER_TOO_LARGE] = {PROBLEM_LIMIT_EXCEEDED,
                                 "A number in this computation passes the limit of ",
                                 NUMBER_MAX_BITS, " bits. Use smaller coefficients or exponents."},
    [STATUS_GENERATOR_TOO_LARGE] = {PROBLEM_LIMIT_EXCEEDED,
                                    "A generator of the semigroup passes the limit of ",
                                    SEMIGROUP_MAX_GENERATOR, ". Use smaller ones."},
    [STATUS_MULTIPLICITY_TOO_LARGE] = {PROBLEM_LIMIT_EXCEEDED,
                                       "The least generator of the semigroup passes the limit of ",
                                       SEMIGROUP_MAX_MULTIPLICITY, ". Use a smaller one."},
    [STATUS_CONDUCTOR_TOO_LARGE] =
        {PROBLEM_LIMIT_EXCEEDED, "The conductor of this curve passes the limit of ",
         RING_MAX_CONDUCTOR,
         " for rings that are not monomial. Use lower orders, or a ring under /semigroups/."},
    [STATUS_CODIMENSION_TOO_LARGE] = {PROBLEM_LIMIT_EXCEEDED,
                                      "The codimension passes the limit of ", MAX_CODIMENSION,
                                      ". Give a larger ideal."},
    [STATUS_LEVEL_TOO_LARGE] =
        {PROBLEM_LEVEL_TOO_LARGE, "This level has more than ", LEVEL_MAX_ORDER_SETS,
         " order sets, and pages reach only that many. Ask for an earlier page, or for a single "
         "order set by its generators, with order_set=."},
    [STATUS_COMMON_FACTOR] = {PROBLEM_COMMON_FACTOR,
                              "The generators have a common factor. Their gcd must be 1.", 0, ""},
    [STATUS_NOT_ONE_TO_ONE] = {PROBLEM_NOT_ONE_TO_ONE,
                               "The parametrisation is not one-to-one near t = 0: its coordinates "
                               "are all polynomials in one polynomial u of order 2 or more, so it "
                               "runs over its branch several times. Write them in u instead.",
                               0, ""},
    [STATUS_SEVERAL_BRANCHES] = {PROBLEM_NOT_A_BRANCH,
                                 "This curve has several branches at the origin, over the complex "
                                 "numbers. Give the equation or a parametrisation of one of them.",
                                 0, ""},
    [STATUS_REPEATED_FACTOR] = {PROBLEM_NOT_A_BRANCH,
                                "The equation has a repeated factor that passes through the "
                                "origin, so the curve is not reduced there. Give that factor once.",
                                0, ""},
    [STATUS_INFINITE_CODIMENSION] =
        {PROBLEM_INFINITE_CODIMENSION,
         "This ideal has infinite codimension: it vanishes on a curve through the origin. Add "
         "generators, such as a power of each variable.",
         0, ""},
    [STATUS_DEGREE_TOO_LARGE] =
        {PROBLEM_LIMIT_EXCEEDED,
         "This needs monomials past the limit of degree 32765 in up to 4 variables, 4093 in 5, "
         "1021 in 6, 253 in 7, or 125 in 8. Give a larger ideal, or fewer variables.",
         0, ""},
    [STATUS_ZERO_IDEAL] = {PROBLEM_ZERO_IDEAL,
                           "Every generator is 0 in this ring, and the zero ideal has no finite "
                           "codimension. Add a generator that is not 0.",
                           0, ""},
};

Answer *refusal_for(Status status) {
    if (status >= COUNT_OF(REFUSALS) || !REFUSALS[status].before)
        return NULL;
    return problem_create(REFUSALS[status].kind, "%s%.0ld%s", REFUSALS[status].before,
                          REFUSALS[status].limit, REFUSALS[status].after);
}

Answer *refusal_for_query(const Query *query, const Budget *budget) {
    Answer *problem = refusal_for(budget->status);
    bool no_branch =
        budget->status == STATUS_SEVERAL_BRANCHES || budget->status == STATUS_REPEATED_FACTOR;
    return no_branch && query->ring.curve.by_equation
               ? advise_on_curve(problem, &query->ring.curve, budget)
               : problem;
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
