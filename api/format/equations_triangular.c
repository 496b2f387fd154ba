// equations=triangular: each variable by the parameters and those before it, then the constraints.
#include "api/format/item.h"

static void prepare(Item *item) {
    Triangular *triangular = &item->triangular;
    if (triangular_init(triangular, item->ring, &item->order_set, item->arena))
        return;
    item->positions = triangular->chart.positions;
    item->members = triangular->chart.members;
    for (size_t i = 0; i < triangular->forest.parameters.count; i++)
        LIST_PUSH(item->arena, item->names.parameters,
                  triangular->chart.variables[triangular->forest.parameters.items[i]]);
}

typedef struct {
    const Chart *chart;
    ConditionVisitor *visit;
    void *context;
} TriangularVisit;

static void visit_polynomial(void *context, size_t variable, Quadratic polynomial) {
    const TriangularVisit *outer = context;
    Condition condition = {
        .solved = variable != NOT_FOUND,
        .formula = {FORMULA_QUADRATIC, .chart = outer->chart, .quadratic = polynomial}};
    if (condition.solved)
        condition.variable = outer->chart->variables[variable];
    outer->visit(outer->context, &condition);
}

static void visit_triangular(Item *item, ConditionVisitor *visit, void *context) {
    TriangularVisit outer = {&item->triangular.chart, visit, context};
    triangular_visit(&item->triangular, visit_polynomial, &outer, item->arena->budget);
}

const Equations EQUATIONS_TRIANGULAR = {
    .name = "triangular",
    .title = "triangular conditions",
    .lacks = NEED_SHAPE,
    .full_basis = true,
    .prepare = prepare,
    .visit = visit_triangular,
};
