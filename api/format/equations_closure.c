// equations=closure: H before anything is solved.
#include "api/format/item.h"

static void prepare(Item *item) {
    if (chart_init(&item->closure, item->ring, &item->order_set, CHART_EVERY_ROW, item->arena))
        return;
    item->positions = item->closure.positions;
    item->members = item->closure.members;
}

typedef struct {
    const Chart *chart;
    ConditionVisitor *visit;
    void *context;
} ClosureVisit;

static void visit_quadratic(void *context, Quadratic equation) {
    const ClosureVisit *closure = context;
    Formula formula = {FORMULA_QUADRATIC, .chart = closure->chart, .quadratic = equation};
    closure->visit(closure->context, &(Condition){.formula = formula});
}

static void visit_closure(Item *item, ConditionVisitor *visit, void *context) {
    ClosureVisit closure = {&item->closure, visit, context};
    closure_visit(closure.chart, visit_quadratic, &closure, item->arena->budget);
}

const Equations EQUATIONS_CLOSURE = {
    .name = "closure",
    .title = "closure equations",
    .lacks = NEED_SHAPE | NEED_PARAMETERS,
    .full_basis = true,
    .prepare = prepare,
    .visit = visit_closure,
};
