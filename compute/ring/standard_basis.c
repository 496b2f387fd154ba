// Buchberger's algorithm, with Gebauer and Möller's criteria. Reducing a lowest term need not end,
// and there are two ways to make it.
//
// Modulo a power of m there are finitely many monomials. Work is then taken by ascending lead, so
// that no lead divides an earlier one.
//
// Lazard's way is to make the polynomials homogeneous by one more variable. It is not stored: its
// exponent in a lead is the écart, the degree of the polynomial less that of the lead. See Greuel
// and Pfister, A Singular Introduction to Commutative Algebra, section 1.7.
#include "compute/ring/standard_basis.h"

#include "compute/semigroup/order_set.h"

// A lead, or the least common multiple of two.
typedef struct {
    Order monomial, ecart;
} Lead;

// A polynomial to reduce or, if that is 0, the S-polynomial of two elements.
typedef struct {
    Lead lead;
    Series poly;
    size_t first, second;
} Task;

typedef struct {
    Packing packing;
    bool homogeneous;
    bool lossy; // a term has been cut off
    Order precision;
    SeriesList elements;
    LIST(Lead) leads;
    LIST(Task) tasks;
    const Span *rows; // reducers that are tried first, unless NULL
    SeriesSum sum;
    Arena *arena;
} Completion;

static Order degree_of(const Completion *run, Lead lead) {
    return monomial_degree(run->packing, lead.monomial) + lead.ecart;
}

static Lead lead_of(const Completion *run, Series poly) {
    Order ecart = monomial_degree(run->packing, series_degree(poly)) -
                  monomial_degree(run->packing, series_order(poly));
    return (Lead){series_order(poly), run->homogeneous ? ecart : 0};
}

static bool precedes(const Completion *run, Lead a, Lead b) {
    Order difference = degree_of(run, a) - degree_of(run, b);
    return difference ? difference < 0 : a.monomial < b.monomial;
}

static bool same(Lead a, Lead b) {
    return a.monomial == b.monomial && a.ecart == b.ecart;
}

static bool divides(const Completion *run, Lead divisor, Lead multiple) {
    return divisor.ecart <= multiple.ecart &&
           monomial_divides(run->packing, divisor.monomial, multiple.monomial);
}

// Past the packing's degree it is no monomial, but its degree still shows that.
static Lead lcm_of(const Completion *run, Lead a, Lead b) {
    int32_t left[MAX_VARIABLES] = {0}, right[MAX_VARIABLES] = {0};
    monomial_exponents(run->packing, a.monomial, left);
    monomial_exponents(run->packing, b.monomial, right);
    for (size_t i = 0; i < run->packing.variables; i++)
        left[i] = left[i] > right[i] ? left[i] : right[i];
    return (Lead){monomial_of_exponents(run->packing, left), max_int64(a.ecart, b.ecart)};
}

// sum += factor · (the multiple of `poly` that `monomial` leads)
static void add_multiple(Completion *run, Rational factor, Order monomial, Series poly) {
    Order shift = monomial - series_order(poly);
    run->lossy |= series_degree(poly) + shift >= run->precision;
    series_sum_add(&run->sum, factor, shift, poly);
}

// The shortest element whose lead divides; 0 if there is none.
static Series reducer_of(const Completion *run, Lead lead) {
    Series best = run->rows ? span_row(run->rows, lead.monomial) : (Series){0};
    if (best.length || !budget_spend(run->arena->budget, 4 * run->leads.count))
        return best;
    for (size_t i = 0; i < run->leads.count; i++)
        if ((!best.length || run->elements.items[i].length < best.length) &&
            divides(run, run->leads.items[i], lead))
            best = run->elements.items[i];
    return best;
}

// Until the first term of the sum, as a homogeneous polynomial of that degree, has no reducer.
static void reduce_lead(Completion *run, Order degree) {
    while (run->sum.value.length && budget_ok(run->arena->budget)) {
        SeriesTerm first = run->sum.value.terms[0];
        Order ecart = run->homogeneous ? degree - monomial_degree(run->packing, first.order) : 0;
        Series reducer = reducer_of(run, (Lead){first.order, ecart});
        if (!reducer.length)
            return;
        Rational factor = rational_negate(first.coefficient, &run->sum.sides[run->sum.side]);
        add_multiple(run, factor, first.order, reducer);
    }
}

// Empties the sum into a monic polynomial with the same lead and a reduced tail.
static Series take_reduced(Completion *run, Order degree) {
    Arena scratch = arena_make(run->arena->budget);
    LIST(SeriesTerm) terms = {0};
    while (run->sum.value.length && budget_ok(scratch.budget)) {
        SeriesTerm first = run->sum.value.terms[0];
        LIST_PUSH(&scratch, terms,
                  (SeriesTerm){first.order, rational_copy(first.coefficient, &scratch)});
        run->sum.value = series_tail(run->sum.value);
        reduce_lead(run, degree);
    }
    Series monic = {terms.items, terms.count};
    if (monic.length)
        monic = series_scale(
            monic, rational_divide(rational_of(1), monic.terms[0].coefficient, &scratch), &scratch);
    monic = series_copy(monic, run->arena);
    arena_clear(&scratch);
    return monic;
}

static void push_polynomial(Completion *run, Series poly) {
    if (poly.length)
        LIST_PUSH(run->arena, run->tasks, (Task){lead_of(run, poly), poly, 0, 0});
}

// A pair is needless if it follows from two pairs with the new lead.
static void drop_chained_pairs(Completion *run, Lead lead) {
    budget_spend(run->arena->budget, 8 * run->tasks.count);
    for (size_t i = run->tasks.count; i-- > 0;) {
        Task task = run->tasks.items[i];
        if (!task.poly.length && divides(run, lead, task.lead) &&
            !same(lcm_of(run, run->leads.items[task.first], lead), task.lead) &&
            !same(lcm_of(run, run->leads.items[task.second], lead), task.lead))
            run->tasks.items[i] = run->tasks.items[--run->tasks.count];
    }
}

// Of the new lead's pairs, those with minimal common multiples give the rest. Coprime leads and two
// monomials have nothing to add.
static void push_pairs(Completion *run, Lead lead, Series element) {
    Arena scratch = arena_make(run->arena->budget);
    LIST(Task) minimal = {0};
    for (size_t i = 0; i < run->leads.count && budget_spend(scratch.budget, 8 + 8 * minimal.count);
         i++) {
        Lead lcm = lcm_of(run, run->leads.items[i], lead);
        bool needed = lcm.monomial < run->precision ||
                      (!run->lossy && degree_of(run, lcm) <= packing_max_degree(run->packing));
        run->lossy |= !needed;
        for (size_t j = 0; needed && j < minimal.count; j++)
            needed = !divides(run, minimal.items[j].lead, lcm);
        for (size_t j = minimal.count; needed && j-- > 0;)
            if (divides(run, lcm, minimal.items[j].lead))
                minimal.items[j] = minimal.items[--minimal.count];
        if (needed)
            LIST_PUSH(&scratch, minimal, (Task){lcm, {0}, i, run->leads.count});
    }
    for (size_t i = 0; i < minimal.count; i++) {
        Task task = minimal.items[i];
        Lead other = run->leads.items[task.first];
        if (!same(task.lead, (Lead){other.monomial + lead.monomial, other.ecart + lead.ecart}) &&
            element.length + run->elements.items[task.first].length > 2)
            LIST_PUSH(run->arena, run->tasks, task);
    }
    arena_clear(&scratch);
}

static void add_element(Completion *run, Series element) {
    if (!element.length)
        return;
    Lead lead = lead_of(run, element);
    drop_chained_pairs(run, lead);
    push_pairs(run, lead, element);
    LIST_PUSH(run->arena, run->elements, element);
    LIST_PUSH(run->arena, run->leads, lead);
}

// NULL if there is none.
static Task *first_task(const Completion *run) {
    Task *first = NULL;
    for (size_t i = 0; i < run->tasks.count; i++)
        if (!first || precedes(run, run->tasks.items[i].lead, first->lead))
            first = &run->tasks.items[i];
    return budget_spend(run->arena->budget, 1 + run->tasks.count) ? first : NULL;
}

static void do_task(Completion *run, Task *place) {
    Task task = *place;
    *place = run->tasks.items[--run->tasks.count];
    Series poly = task.poly.length ? task.poly : run->elements.items[task.first];
    add_multiple(run, rational_of(1), task.lead.monomial, poly);
    if (!task.poly.length)
        add_multiple(run, rational_of(-1), task.lead.monomial, run->elements.items[task.second]);
    Order degree = degree_of(run, task.lead);
    reduce_lead(run, degree);
    if (!run->sum.value.length)
        return;
    const Task *next = run->homogeneous ? NULL : first_task(run);
    if (next && next->lead.monomial < series_order(run->sum.value))
        push_polynomial(run, series_copy(run->sum.value, run->arena));
    else
        add_element(run, take_reduced(run, degree));
    run->sum.value = (Series){0};
}

static Completion completion_make(Packing packing, Order precision, Arena *arena) {
    return (Completion){.packing = packing,
                        .precision = precision,
                        .sum = series_sum_make(precision, arena->budget),
                        .arena = arena};
}

// The variables of which it is a power, as bits.
static unsigned bases_of(Packing packing, Order monomial) {
    unsigned found = 0;
    Order degree = monomial_degree(packing, monomial);
    for (size_t i = 0; i < packing.variables; i++)
        found |= (unsigned)(monomial == degree * monomial_variable(packing, i)) << i;
    return found;
}

// The standard monomials of one degree, and how many there are up to it.
typedef struct {
    Orders monomials;
    Order degree, length;
} Layer;

// Each monomial comes once, from its quotient by its last variable.
static void climb(Layer *layer, const Completion *run, Arena *arena) {
    Packing packing = run->packing;
    Orders next = {0};
    if (layer->degree < 0 && !reducer_of(run, (Lead){0, 0}).length)
        LIST_PUSH(arena, next, 0);
    for (size_t i = 0; layer->monomials.items && i < packing.variables; i++) {
        Order variable = monomial_variable(packing, i);
        size_t count = orders_below(layer->monomials, layer->degree * variable + 1);
        for (size_t j = 0; j < count && layer->length + (Order)next.count <= MAX_CODIMENSION; j++)
            if (!reducer_of(run, (Lead){layer->monomials.items[j] + variable, 0}).length)
                LIST_PUSH(arena, next, layer->monomials.items[j] + variable);
    }
    *layer = (Layer){next, layer->degree + 1, layer->length + (Order)next.count};
}

Status standard_basis(StandardBasis *basis, Packing packing, SeriesList generators, Order degree,
                      Arena *arena) {
    Arena scratch = arena_make(arena->budget);
    Completion run =
        completion_make(packing, monomial_first_of_degree(packing, degree + 1), &scratch);
    for (size_t i = 0; i < generators.count; i++)
        push_polynomial(&run, generators.items[i]);
    Layer layer = {.degree = -1};
    *basis = (StandardBasis){.monomials = {.packing = packing}};
    while (layer.degree < degree && !basis->finite && budget_spend(arena->budget, 8)) {
        Order end = monomial_first_of_degree(packing, layer.degree + 2);
        for (Task *task = first_task(&run); task && task->lead.monomial < end;
             task = first_task(&run))
            do_task(&run, task);
        climb(&layer, &run, &scratch);
        // By Nakayama's lemma the ideal then holds this power of m, and all that was cut off.
        basis->finite = !layer.monomials.count && layer.length <= MAX_CODIMENSION;
    }
    bool complete = basis->finite || (!run.lossy && !run.tasks.count);
    basis->monomials.degree = complete ? packing_max_degree(packing) : degree;
    basis->length = layer.length;
    basis->reached = layer.degree;
    for (size_t i = 0; i < run.leads.count; i++) {
        Series element = run.elements.items[i];
        while (basis->finite && element.length > 1 &&
               monomial_degree(packing, series_degree(element)) >= layer.degree)
            element.length--;
        LIST_PUSH(arena, basis->monomials.leads, series_order(element));
        LIST_PUSH(arena, basis->elements, series_copy(element, arena));
    }
    series_sum_clear(&run.sum);
    arena_clear(&scratch);
    return arena->budget->status;
}

bool codimension_is_finite(Packing packing, SeriesList generators, Budget *budget) {
    return staircase_is_finite(packing, generators, (Orders){0}, budget);
}

bool staircase_is_finite(Packing packing, SeriesList generators, Orders monomials, Budget *budget) {
    unsigned unbounded = (1U << packing.variables) - 1;
    for (size_t i = 0; i < monomials.count; i++)
        unbounded &= ~bases_of(packing, monomials.items[i]);
    Arena scratch = arena_make(budget);
    Completion run = completion_make(
        packing, monomial_first_of_degree(packing, packing_max_degree(packing) + 1), &scratch);
    run.homogeneous = true;
    for (size_t i = 0; i < generators.count; i++)
        push_polynomial(&run, generators.items[i]);
    for (Task *task = first_task(&run); task && unbounded && !run.lossy; task = first_task(&run)) {
        do_task(&run, task);
        if (run.leads.count)
            unbounded &= ~bases_of(packing, run.leads.items[run.leads.count - 1].monomial);
    }
    if (unbounded && run.lossy)
        budget_fail(budget, STATUS_DEGREE_TOO_LARGE);
    series_sum_clear(&run.sum);
    arena_clear(&scratch);
    return !unbounded;
}

Status standard_basis_rows(Span *rows, const StandardBasis *basis, Orders monomials,
                           Order precision, Arena *arena) {
    *rows = (Span){0};
    Completion run = completion_make(basis->monomials.packing, precision, arena);
    run.elements = basis->elements;
    run.rows = rows;
    for (size_t i = 0; i < run.elements.count; i++)
        LIST_PUSH(arena, run.leads, lead_of(&run, run.elements.items[i]));
    // From the top down, so that most terms are cleared by a row that is already reduced.
    for (size_t i = orders_below(monomials, precision); i-- > 0;) {
        Series reducer = reducer_of(&run, (Lead){monomials.items[i], 0});
        if (!reducer.length) // only if the budget has failed
            break;
        add_multiple(&run, rational_of(1), monomials.items[i], reducer);
        Series row = take_reduced(&run, 0);
        if (row.length)
            span_add_row(rows, row, arena);
    }
    series_sum_clear(&run.sum);
    orders_sort(&rows->orders, arena);
    return arena->budget->status;
}
