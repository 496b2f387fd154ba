#include "api/rings/other_reading.h"

#include "api/parse/knot_names.h"
#include "api/parse/pasted.h"
#include "api/parse/semigroups.h"
#include "api/polynomials/equation.h"
#include "api/polynomials/singularity.h"
#include "api/rings/url_text.h"

enum {
    LONGEST_PATH = 400 // that a message quotes
};

static const char *spelt(const Singularity *ring, Arena *arena) {
    Buffer text = buffer_make(arena->budget);
    if (budget_ok(arena->budget))
        spell_singularity(&text, ring, arena);
    const char *spelling = buffer_finish(&text, arena);
    return budget_ok(arena->budget) ? spelling : NULL;
}

// A bit for each of them.
static unsigned variables_in(PlainPoly poly) {
    unsigned used = 0;
    for (size_t i = 0; i < poly.length; i++)
        for (size_t place = 0; place < MAX_VARIABLES; place++)
            used |= (unsigned)(poly.terms[i].exponents.of[place] > 0) << place;
    return used;
}

// As x^2,x^4 or t^2,s^3 or x=t^2,y=a*t^3 do.
static bool resembles_parametrisation(const Singularity *ring, const char *text) {
    size_t t = singularity_place(ring, 't');
    unsigned used = 0;
    for (size_t i = 0; i < ring->equations.count; i++) {
        unsigned own = variables_in(ring->equations.items[i]);
        if (t != NOT_FOUND && (own == 1U << t || (i && strchr(text, '='))))
            return true;
        used |= own;
    }
    return !used || ring->variable_count == 1 ||
           (ring->equations.count > 1 && __builtin_popcount(used) == 1);
}

static bool has_parameter(const Singularity *ring) {
    bool early = false, late = false;
    for (size_t i = 0; i < ring->variable_count; i++)
        *((ring->letters[i] % INDEX_UNIT | 0x20) < 's' ? &early : &late) = true;
    return early && late;
}

OtherReading read_as_singularity(Argument argument, Context *context) {
    Arena *arena = context->arena;
    bool is_curve = strcmp(argument.name, "curve") == 0;
    if (!is_curve) {
        Scanner name = semigroup_scanner(argument, context);
        if (!context_ok(context) || looks_like_knot_name(&name)) // K8n2 is no monomial
            return (OtherReading){0};
    }
    argument.name = "singularity";
    Singularity ring = read_singularity(argument, context);
    if (!context_ok(context))
        return (OtherReading){0};
    if (ring.is_named)
        return (OtherReading){
            ring.variable_count > 1 || ring.equations.count ? spelt(&ring, arena) : NULL, false};
    // A curve takes the z of z=x*y for a label.
    if (is_curve && ring.equations.count == 1 &&
        __builtin_popcount(variables_in(ring.equations.items[0])) <= 2 &&
        has_two_letters_at_most(argument, context) && looks_like_equation(argument, context)) {
        Curve curve = read_equation(argument, context);
        ring = singularity_of_curve(&curve, arena);
        return (OtherReading){spelt(&ring, arena), false};
    }
    if (resembles_parametrisation(&ring, argument.value))
        return (OtherReading){0};
    return (OtherReading){spelt(&ring, arena), has_parameter(&ring)};
}

static Answer *advise(Answer *problem, const char *spelling, Arena *arena) {
    Buffer text = buffer_make(arena->budget), url = buffer_make(arena->budget);
    buffer_text(&text, spelling ? spelling : "");
    url_write_text(&url, &text);
    const char *path = buffer_finish(&url, arena);
    const char *advice =
        strlen(path) <= LONGEST_PATH
            ? arena_format(arena, "For the ring of any equations, use /singularities/%s", path)
            : "For the ring of any equations, use /singularities/, or \"singularity\" in a POST.";
    if (spelling && budget_ok(arena->budget))
        problem = problem_with_advice(problem, advice);
    arena_clear(arena);
    return problem;
}

static Budget revived(const Budget *budget) {
    Budget copy = *budget;
    copy.status = STATUS_OK;
    copy.next_check = 0;
    return copy;
}

Answer *advise_on_text(Answer *problem, Argument argument, const Budget *budget) {
    Budget own = revived(budget);
    Arena arena = arena_make(&own);
    Context context = {.arena = &arena};
    const char *spelling = read_as_singularity(argument, &context).text;
    answer_release(context.problem);
    return advise(problem, spelling, &arena);
}

// Writing the equation out is quick, and the answer must not depend on the time that is left.
Answer *advise_on_curve(Answer *problem, const Curve *curve, const Budget *budget) {
    Budget own = {.memory = budget->memory};
    Arena arena = arena_make(&own);
    Singularity ring = singularity_of_curve(curve, &arena);
    return advise(problem, spelt(&ring, &arena), &arena);
}
