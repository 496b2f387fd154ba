// A page as a script for Singular.
#include "api/format/script.h"

#include <inttypes.h>

enum {
    USUAL_EXPONENT_BOUND = 32767, // unless the ring asks for more
    MOST_VARIABLES = 32767
};

// Singular has no ring without variables, so a point is the line of u, with u = 0 in H.
static const char *stand_in(const Query *query) {
    return symbols_have_letter(named_ring_symbols(&query->ring), 'u') ? "u_" : "u";
}

// Leaves room for the product of two generators.
static Order exponent_bound(const Item *item) {
    if (item->query->ring.singularity.variable_count)
        return 2 * item->order_set.codimension;
    Orders generators = item->order_set.generators;
    Order highest = max_int64(generators.items[generators.count - 1], item->order_set.conductor);
    return min_int64(2 * highest, INT32_MAX);
}

static void write_ring(Writer *writer, const Item *item, ScriptVariables variables,
                       bool with_curve) {
    Buffer *out = writer->out;
    size_t solved = variables.solved.count, others = variables.others.count;
    buffer_format(out, "ring %c_%zu = 0, (", with_curve ? 'R' : 'A', script_number(item));
    size_t coordinates = script_coordinate_count(item->query, item->lift);
    start_line(writer, with_curve && !coordinates ? "t" : "");
    if (with_curve && coordinates)
        script_write_coordinates(writer, item->query, coordinates, "", "");
    start_line(writer, with_curve ? ", " : "");
    script_write_variables(writer, variables, "");
    buffer_format(out, "%s), (", solved + others ? "" : stand_in(item->query));
    if (with_curve)
        buffer_format(out, "dp(%zu), ", coordinates ? coordinates : 1);
    if (solved)
        buffer_format(out, "%s(%zu)%s", variables.lexicographic ? "lp" : "dp", solved,
                      others ? ", " : "");
    if (others || !solved)
        buffer_format(out, "dp(%zu)", others ? others : 1);
    Order bound = with_curve ? exponent_bound(item) : 0;
    if (bound > USUAL_EXPONENT_BOUND)
        buffer_format(out, ", L(%" PRId64 ")", bound);
    buffer_text(out, ");\n");
}

static void write_list(Writer *writer, char name, const Item *item, Orders numbers) {
    buffer_format(writer->out, "list %c_%zu", name, script_number(item));
    start_line(writer, numbers.count ? " = " : "");
    script_write_orders(writer, numbers, (Frame){"intvec(", ",", ")"});
    buffer_text(writer->out, ";\n");
}

static void write_item(Buffer *out, Item *item) {
    Writer writer = script_writer(out, &DIALECT_SINGULAR, item);
    buffer_text(out, "\n");
    if (item->query->route->listing == LISTS_ORDERS) {
        write_list(&writer, 'S', item, item->order_set.generators);
        write_list(&writer, 'G', item,
                   order_set_complement_above(&item->order_set, -1, item->arena));
        return;
    }
    buffer_format(out, "// Stratum %zu: ", script_number(item));
    script_write_summary(out, item);
    buffer_text(out, "\n");
    write_list(&writer, 'S', item, item->order_set.generators);
    ScriptVariables variables = script_variables(item);
    size_t count = variables.solved.count + variables.others.count;
    size_t coordinates = script_coordinate_count(item->query, item->lift);
    // An error would stop the script, and lose the strata after this one.
    if (count + (coordinates ? coordinates : 1) > MOST_VARIABLES) {
        buffer_format(
            out,
            "print(\"// ** Stratum %zu is left out: its %zu coefficients are too many for "
            "a ring of Singular. With basis=minimal there may be fewer.\");\n",
            script_number(item), count);
        return;
    }
    write_ring(&writer, item, variables, false);
    buffer_text(out, "ideal H =");
    script_write_conditions(&writer, item,
                            count ? " 0" : arena_format(item->arena, " %s", stand_in(item->query)));
    const char *mark = variables.is_basis ? "attrib(H, \"isSB\", 1); // so dim(H) and reduce(f, H) "
                                            "need no std, which may be slow\n"
                                          : "";
    buffer_format(out, ";\n%s", mark);
    write_ring(&writer, item, variables, true);
    buffer_format(out, "ideal H = imap(A_%zu, H);\n%sideal I =", script_number(item), mark);
    script_write_generators(&writer, item, " 0");
    buffer_text(out, coordinates ? ";\nideal C = imap(P, C);\n" : ";\n");
}

// The powers of t or of the coordinates make a global order count what a local one would.
static void write_curve(Buffer *out, const Page *page, Arena *arena) {
    Writer writer = script_heading_writer(out, &DIALECT_SINGULAR, page, arena);
    PlanePoly equation = page->query.ring.curve.equation;
    Order cutoff = script_cutoff(page),
          bound = max_int64(USUAL_EXPONENT_BOUND, min_int64(2 * cutoff, INT32_MAX));
    buffer_format(out, "int N = %" PRId64 ";\n", cutoff);
    if (!equation.count) {
        buffer_format(out, "ring T = 0, t, (dp, L(%" PRId64 "));\nideal X = ", bound);
        script_write_curve(&writer, page->lift);
        buffer_text(out, ";\nideal Z = t^N;\n");
    }
    buffer_text(out, "ring P = 0, (");
    script_write_coordinates(&writer, &page->query, page->lift->coordinates.count, "", "");
    buffer_format(out, "), (dp, L(%" PRId64 "));\n", bound);
    if (equation.count) {
        buffer_text(out, "poly F = ");
        script_write_equation(&writer, &page->query, "ideal C = ");
    }
    buffer_text(out, equation.count ? ";\n" : "ideal C = preimage(T, X, Z);\n");
}

static void write_singularity(Buffer *out, const Page *page, Arena *arena) {
    Writer writer = script_heading_writer(out, &DIALECT_SINGULAR, page, arena);
    buffer_text(
        out,
        "// A monomial in a list is its exponents e; in P, monomial(e) is the monomial itself.\n");
    script_write_renamings(&writer, "//");
    buffer_format(out, "int N = %" PRId64 ";\nring P = 0, (", script_cutoff(page));
    write_symbols(&writer, ", ");
    buffer_text(out, "), dp;\nideal F = ");
    script_write_equations(&writer, &page->query);
    buffer_text(out, ";\nideal C = F, ");
    write_symbols(&writer, "^N, ");
    buffer_text(out, "^N;\n");
}

static void write_heading(Buffer *out, const Page *page, Arena *arena) {
    bool by_equations = page->query.ring.singularity.variable_count;
    export_write_heading(out, page, arena);
    if (page->query.route->listing == LISTS_ORDERS)
        buffer_text(
            out, "// S_i lists the minimal generators of order set i, and G_i its complement.\n");
    else if (page->lift || by_equations)
        buffer_format(
            out,
            "// %s; raise N to see further.\n"
            "// For stratum i: S_i lists the minimal generators of its order set. A_i is its\n"
            "// coefficient ring, with the conditions H. R_i adds the coordinates, and has H, C "
            "and\n"
            "// the generators I. Where there is no coefficient, the variable %s = 0 stands in.\n"
            "// For example, with a point's equations in Q: setring R_%zu; vdim(std(C + H + I + "
            "Q));\n",
            by_equations ? "F is the ideal of the equations. C adds each variable to the N, which "
                           "leaves\n// only the origin"
                         : "C is the ideal of the curve at the origin, cut off at order N",
            stand_in(&page->query), page->query.offset + 1);
    else
        buffer_format(
            out,
            "// For stratum i: S_i lists the minimal generators of its order set. A_i is its\n"
            "// coefficient ring, with the conditions H. R_i adds t, and has H and the\n"
            "// generators I. Where there is no coefficient, the variable u = 0 stands in.\n"
            "// For example: setring A_%zu; dim(std(H));\n",
            page->query.offset + 1);
    if (by_equations)
        write_singularity(out, page, arena);
    else if (page->lift)
        write_curve(out, page, arena);
}

const OutputFormat FORMAT_SINGULAR = {
    .name = "singular",
    .content_type = EXPORT_CONTENT_TYPE,
    .extension = "sing",
    .separator = "",
    .comment = "//",
    .reserved = "uCFHINPQ",
    .write_item = write_item,
    .close = script_close,
    .heading = write_heading,
};
