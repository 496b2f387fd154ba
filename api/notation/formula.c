#include "api/notation/formula.h"

#include "api/notation/poly_terms.h"

enum {
    STEPS_PER_FACTOR = 16
};

// A term of few factors, whose power texts are made on the spot. The rooms are too large to
// be zeroed for each formula.
typedef struct {
    char rooms[KNOT_MOST_LETTERS][POWER_ROOM];
    PowerText factors[KNOT_MOST_LETTERS];
    size_t count;
} Factors;

static void times_symbol(Factors *factors, const Writer *writer, char symbol, Order exponent) {
    size_t next = factors->count++;
    factors->factors[next] =
        power_text_of_symbol(factors->rooms[next], writer->dialect, symbol, exponent);
}

static void times_order(Factors *factors, const Writer *writer, Order order) {
    size_t next = factors->count++;
    factors->factors[next] =
        power_text_of_order(factors->rooms[next], writer->dialect, writer->symbols, order);
}

static void times_variable(Factors *factors, const Writer *writer, Variable variable,
                           Order exponent) {
    size_t next = factors->count++;
    factors->factors[next] =
        power_text_of_variable(factors->rooms[next], writer->dialect, writer->letters,
                               writer->symbols, variable, exponent);
}

// Also empties the factors, for the next term.
static void write_factors(Writer *writer, bool first, Rational coefficient, Factors *factors) {
    if (budget_spend(writer->out->budget, STEPS_PER_FACTOR * (1 + factors->count)))
        write_term(writer, first, (Term){coefficient, factors->factors, factors->count});
    factors->count = 0;
}

// In T alone, or in L and T, powers ascend; a class on its own starts with its dimension.
static void write_classes(Writer *writer, const Class *classes, size_t length, bool descending) {
    size_t terms = 0, written = 0;
    for (size_t i = 0; i < length; i++)
        for (size_t j = 0; j < classes[i].length; j++)
            terms += classes[i].coefficients[j] != 0;
    Factors factors;
    factors.count = 0;
    open_sum(writer, terms);
    for (size_t i = 0; i < length; i++)
        for (size_t j = 0; j < classes[i].length; j++) {
            size_t place = descending ? classes[i].length - 1 - j : j;
            if (classes[i].coefficients[place] == 0)
                continue;
            times_symbol(&factors, writer, 'L', classes[i].lowest + (Order)place);
            times_symbol(&factors, writer, 'T', (Order)i);
            write_factors(writer, written++ == 0, rational_of(classes[i].coefficients[place]),
                          &factors);
        }
    close_sum(writer, terms);
}

static void write_knot_poly(Writer *writer, const KnotPoly *poly) {
    Factors factors;
    factors.count = 0;
    open_sum(writer, poly->terms.count);
    for (size_t i = 0; i < poly->terms.count && budget_ok(writer->out->budget); i++) {
        KnotTerm term = poly->terms.items[i];
        for (size_t j = 0; j < KNOT_MOST_LETTERS && poly->letters[j]; j++) {
            Order halves =
                2 * (Order)term.exponents[j] + (poly->letters[j + 1] ? 0 : poly->twice_offset);
            factors.factors[factors.count++] =
                power_text_of_halves(factors.rooms[j], writer->dialect, poly->letters[j], halves);
        }
        write_factors(writer, i == 0, rational_of(term.coefficient), &factors);
    }
    close_sum(writer, poly->terms.count);
}

static void write_poly(Writer *writer, Stratum *stratum, Poly poly) {
    open_sum(writer, poly.length);
    write_poly_terms(writer, stratum, poly, true, NULL);
    close_sum(writer, poly.length);
}

static void write_generator(Writer *writer, Stratum *stratum, NormalForm form) {
    open_sum(writer, form.count);
    for (size_t i = 0; i < form.count; i++) {
        NormalFormTerm term = form.items[i];
        char room[POWER_ROOM];
        PowerText power = power_text_of_order(room, writer->dialect, writer->symbols, term.order);
        if (term.coefficient.length == 1) {
            write_poly_terms(writer, stratum, term.coefficient, i == 0, &power);
        } else {
            open_sum_times(writer, i == 0);
            write_poly(writer, stratum, term.coefficient);
            close_sum_times(writer, power);
        }
    }
    close_sum(writer, form.count);
}

static size_t run_of_power(BasisTerms terms, size_t start) {
    size_t end = start + 1;
    while (end < terms.count && terms.items[end].power == terms.items[start].power)
        end++;
    return end - start;
}

static void write_normal_form(Writer *writer, Order order, BasisTerms terms) {
    size_t powers = 0;
    for (size_t start = 0; start < terms.count; start += run_of_power(terms, start))
        powers++;
    Factors factors;
    factors.count = 0;
    open_sum(writer, powers);
    for (size_t start = 0, run; start < terms.count; start += run) {
        run = run_of_power(terms, start);
        if (run > 1)
            open_sum_times(writer, start == 0);
        open_sum(writer, run);
        for (size_t i = start; i < start + run; i++) {
            BasisTerm term = terms.items[i];
            if (term.position != order)
                times_variable(&factors, writer, (Variable){order, term.position}, 1);
            times_order(&factors, writer, run == 1 ? term.power : 0);
            write_factors(writer, i == (run > 1 ? start : 0), term.coefficient, &factors);
        }
        close_sum(writer, run);
        if (run > 1)
            close_sum_times(writer, power_text_of_order(factors.rooms[0], writer->dialect,
                                                        writer->symbols, terms.items[start].power));
    }
    close_sum(writer, powers);
}

static void write_quadratic(Writer *writer, const Chart *chart, Quadratic quadratic) {
    Factors factors;
    factors.count = 0;
    open_sum(writer, quadratic.count);
    for (size_t i = 0; i < quadratic.count; i++) {
        QuadraticTerm term = quadratic.items[i];
        bool square = term.variables[0] == term.variables[1];
        for (size_t j = square; j < 2 && term.variables[j] != NOT_FOUND; j++)
            times_variable(&factors, writer, chart->variables[term.variables[j]], square ? 2 : 1);
        write_factors(writer, i == 0, term.coefficient, &factors);
    }
    close_sum(writer, quadratic.count);
}

void write_formula(Writer *writer, const Formula *formula) {
    switch (formula->kind) {
    case FORMULA_ONE:
        buffer_text(writer->out, "1");
        break;
    case FORMULA_SERIES:
        write_series(writer, formula->series);
        break;
    case FORMULA_CLASS:
        write_classes(writer, &formula->class, 1, true);
        break;
    case FORMULA_CLASS_SERIES:
        write_classes(writer, formula->class_series.coefficients, formula->class_series.length,
                      false);
        break;
    case FORMULA_POLY:
        write_poly(writer, formula->stratum, formula->poly);
        break;
    case FORMULA_GENERATOR:
        write_generator(writer, formula->stratum, formula->generator);
        break;
    case FORMULA_NORMAL_FORM:
        write_normal_form(writer, formula->order, formula->normal_form);
        break;
    case FORMULA_LIFTED:
        write_lifted(writer, formula->stratum, formula->lifted, formula->letters);
        break;
    case FORMULA_KNOT:
        write_knot_poly(writer, &formula->knot);
        break;
    case FORMULA_QUADRATIC:
        write_quadratic(writer, formula->chart, formula->quadratic);
        break;
    }
}

void write_condition(Writer *writer, const Condition *condition, const Letters *letters) {
    const Letters *usual = writer->letters;
    writer->letters = letters ? letters : usual;
    Frame equation = writer->dialect->equation;
    buffer_text(writer->out, equation.open);
    if (condition->solved) {
        write_variable(writer, condition->variable);
        buffer_text(writer->out, equation.middle);
    }
    write_formula(writer, &condition->formula);
    if (!condition->solved) {
        buffer_text(writer->out, equation.middle);
        buffer_text(writer->out, "0");
    }
    buffer_text(writer->out, equation.close);
    writer->letters = usual;
}
