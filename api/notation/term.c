#include "api/notation/term.h"

void write_term(Writer *writer, bool first, Term term) {
    put_term(writer, first, term, writer->dialect->is_tree);
}

void write_series(Writer *writer, Series series) {
    open_sum(writer, series.length);
    for (size_t i = 0; i < series.length && budget_spend(writer->out->budget, 16); i++) {
        char room[POWER_ROOM];
        PowerText power = power_text_of_symbol(room, writer->dialect, 't', series.terms[i].order);
        write_term(writer, i == 0, (Term){series.terms[i].coefficient, &power, 1});
    }
    close_sum(writer, series.length);
}
