// equations=closure: H before anything is solved.
#include "api/format/item.h"

static void prepare(Item *item) {
    item->positions = order_set_complement_above(&item->order_set, -1, item->arena);
}

typedef struct {
    Chart chart;
    ConditionVisitor *visit;
    void *context;
} ClosureVisit;

static void visit_quadratic(void *context, Quadratic equation) {
    const ClosureVisit *closure = context;
    Formula formula = {FORMULA_QUADRATIC, .chart = &closure->chart, .quadratic = equation};
    closure->visit(closure->context, &(Condition){.formula = formula});
}

static void visit_closure(Item *item, ConditionVisitor *visit, void *context) {
    ClosureVisit closure = {.visit = visit, .context = context};
    if (!chart_init(&closure.chart, item->ring, &item->order_set, CHART_EVERY_ROW, item->arena))
        closure_visit(&closure.chart, visit_quadratic, &closure, item->arena->budget);
}

const Equations EQUATIONS_CLOSURE = {
    .name = "closure",
    .title = "closure equations",
    .lacks = NEED_SHAPE | NEED_PARAMETERS,
    .full_basis = true,
    .prepare = prepare,
    .visit = visit_closure,
};
