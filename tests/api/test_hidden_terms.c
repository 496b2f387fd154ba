// Whatever is answered for an equation with an O(...) holds for every way to fill in its terms.
#include "tests/api/client.h"

static const char *const EQUATIONS[] = {
    "y-x^2",         "x+y^3",         "y^2-x^3",       "x^2-y^5+x*y^3",
    "y^3-x^7-x^5*y", "(y-x^2)^2-x^7", "(x+y)^3+2*y^4", "(y^2-x^3)^2-4*x^5*y-x^7"};

static const char *const QUESTIONS[] = {
    "?fields=semigroup",
    "/classify?fields=tau,generators,coordinates&ideal=x",
    "/classify?fields=tau,generators&generators=xy&ideal=y%2Bx^2",
    "/classify?fields=tau,generators,coordinates&ideal=y^2-x^3,x^6",
    "/classify?fields=tau,generators&ideal=jacobian",
    "/ideals?tau=4&fields=generators,class",
    "/ideals?tau=3&fields=generators&generators=xy"};

static const char *const FILLINGS[] = {"1", "-1", "3+x-2*y", "-4+y", "x"};

static const char *without_ring(const Answer *answer) {
    json_t *json = json_of(answer);
    return json_object_get(json, "items") ? dump_at(json, "items") : body_of(answer);
}

TEST(an_answer_holds_for_every_filling) {
    size_t answered = 0, refused = 0;
    for (size_t i = 0; i < COUNT_OF(EQUATIONS) * COUNT_OF(QUESTIONS); i++) {
        const char *known = EQUATIONS[i / COUNT_OF(QUESTIONS)];
        const char *question = QUESTIONS[i % COUNT_OF(QUESTIONS)];
        for (int y = 0; y < 4; y++)
            // The first answers are the ones nearest to being wrong.
            for (int x = !y, found = 0; x < 14 && found < 2; x++) {
                const Answer *answer = get("/curves/%s+O(x^%d*y^%d)=0%s", known, x, y, question);
                if (answer->status != 200) {
                    assert_int_equal(answer->status, 422);
                    refused++;
                    continue;
                }
                found++;
                answered++;
                for (size_t j = 0; j < COUNT_OF(FILLINGS); j++)
                    assert_string_equal(without_ring(get("/curves/%s+x^%d*y^%d*(%s)=0%s", known, x,
                                                         y, FILLINGS[j], question)),
                                        without_ring(answer));
            }
        client_restart(1 << 20);
    }
    assert_true(answered > 300 && refused > 300);
}

RUN_TESTS(CASE(an_answer_holds_for_every_filling))
