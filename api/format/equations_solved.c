// equations=solved: each variable as a polynomial in the parameters, then the constraints.
#include "api/format/item.h"

static void prepare(Item *item) {
    Stratum *stratum = &item->stratum;
    stratum_solve_with_shape(stratum, item->ring, &item->order_set, item->arena);
    item->shape = stratum->shape;
    item->names.parameters = (Variables){stratum->parameters.items, stratum->parameters.count, 0};
    item->positions = stratum->chart.positions;
}

static void visit_solved(Item *item, ConditionVisitor *visit, void *context) {
    Budget *budget = item->arena->budget;
    if (item->shape.kind == STRATUM_EMPTY)
        visit(context, &(Condition){.formula = {.kind = FORMULA_ONE}});
    Stratum *stratum = &item->stratum;
    Condition condition = {.solved = true, .formula = {.kind = FORMULA_POLY, .stratum = stratum}};
    for (size_t i = 0; i < item->names.variables.count && budget_spend(budget, 16); i++) {
        condition.variable = item->names.variables.items[i];
        if (stratum_is_parameter(stratum, condition.variable))
            continue;
        condition.formula.poly = stratum_value(stratum, condition.variable);
        visit(context, &condition);
    }
    condition.solved = false;
    for (size_t i = 0; i < stratum->constraints.count; i++) {
        condition.formula.poly = stratum->constraints.items[i];
        visit(context, &condition);
    }
}

const Equations EQUATIONS_SOLVED = {
    .name = "solved",
    .title = "conditions",
    .prepare = prepare,
    .visit = visit_solved,
};
