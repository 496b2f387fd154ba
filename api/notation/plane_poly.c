#include "api/notation/plane_poly.h"

#include "api/notation/term.h"

void write_plane_poly(Writer *writer, PlanePoly poly) {
    open_sum(writer, poly.count);
    for (size_t i = 0; i < poly.count && budget_spend(writer->out->budget, 32); i++) {
        char rooms[2][POWER_ROOM];
        PowerText factors[] = {
            power_text_of_symbol(rooms[0], writer->dialect, 'x', poly.items[i].x),
            power_text_of_symbol(rooms[1], writer->dialect, 'y', poly.items[i].y)};
        write_term(writer, i == 0, (Term){rational_of(poly.items[i].coefficient), factors, 2});
    }
    close_sum(writer, poly.count);
}
