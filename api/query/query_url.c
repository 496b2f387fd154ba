#include "api/query/query_url.h"

#include "api/query/parameter.h"
#include "api/rings/url_text.h"

typedef struct {
    Buffer text;
    bool has_parameters;
} Url;

static Buffer *begin(Url *url, Parameter parameter) {
    buffer_text(&url->text, url->has_parameters ? "&" : "?");
    buffer_text(&url->text, PARAMETER_KEYS[parameter]);
    buffer_text(&url->text, "=");
    url->has_parameters = true;
    return &url->text;
}

static void write_word(Buffer *text, const char *word, Bits later_words) {
    buffer_text(text, word);
    buffer_text(text, later_words ? "," : "");
}

static void write_words(Buffer *text, const char *const *names, Bits chosen) {
    for (size_t i = 0; chosen >> i; i++)
        if (chosen & BIT(i))
            write_word(text, names[i], chosen >> (i + 1));
}

static void write_range(Buffer *text, Range range) {
    buffer_number(text, range.first);
    if (range.last > range.first) {
        buffer_text(text, "..");
        buffer_number(text, range.last);
    }
}

static void write_family(Url *url, const FamilyFilter *filter) {
    write_range(begin(url, PARAMETER_DELTA), filter->delta);
    if (filter->multiplicity.first || filter->multiplicity.last != ANY_MULTIPLICITY)
        write_range(begin(url, PARAMETER_MULTIPLICITY), filter->multiplicity);
    if (filter->symmetric != EITHER)
        buffer_text(begin(url, PARAMETER_SYMMETRIC), filter->symmetric ? "true" : "false");
    if (filter->plane != EITHER)
        buffer_text(begin(url, PARAMETER_PLANE), filter->plane ? "true" : "false");
}

static void write_selection(Url *url, const Query *query, Arena *arena) {
    if (query->codimension != NO_CODIMENSION)
        buffer_number(begin(url, PARAMETER_TAU), query->codimension);
    if (query->by_range) {
        buffer_text(&url->text, "..");
        buffer_number(&url->text, query->last_codimension);
    }
    if (query->statuses)
        write_words(begin(url, PARAMETER_STATUS), STATUS_NAMES, query->statuses);
    if (query->dimension != ANY_DIMENSION)
        buffer_number(begin(url, PARAMETER_DIMENSION), query->dimension);
    if (query->by_order_set && query->ring.kind->has_variables) {
        url_write_monomials(begin(url, PARAMETER_ORDER_SET), query->order_set,
                            &query->ring.singularity, arena);
    } else if (query->by_order_set) {
        buffer_numbers(begin(url, PARAMETER_ORDER_SET), query->order_set, ",");
    } else if (query->by_index) {
        buffer_number(begin(url, PARAMETER_INDEX), (int64_t)query->offset + 1);
    } else {
        if (query->offset)
            buffer_number(begin(url, PARAMETER_OFFSET), (int64_t)query->offset);
        if (query->limit != DEFAULT_LIMIT)
            buffer_number(begin(url, PARAMETER_LIMIT), (int64_t)query->limit);
    }
}

static void write_presentation(Url *url, const Query *query) {
    if (query->fields != query_default_fields(query) || query->has_columns) {
        begin(url, PARAMETER_FIELDS);
        for (size_t i = 0; query->fields >> i; i++)
            if (query->fields & BIT(i))
                write_word(&url->text, query->route->fields[i].name, query->fields >> (i + 1));
    }
    if (query->notations != DEFAULT_NOTATIONS)
        write_words(begin(url, PARAMETER_NOTATION), NOTATION_NAMES, query->notations);
    if (query->full_basis != (query->route->listing == LISTS_CONDITIONS))
        buffer_text(begin(url, PARAMETER_BASIS), query->full_basis ? "full" : "minimal");
    if (query->equations != query->catalog->equations[0])
        buffer_text(begin(url, PARAMETER_EQUATIONS), query->equations->name);
    if (query->in_coordinates)
        buffer_text(begin(url, PARAMETER_GENERATORS), "xy");
    if (query->letters)
        buffer_text(begin(url, PARAMETER_NAMES), "letters");
    if (query->format != query->catalog->formats[0])
        buffer_text(begin(url, PARAMETER_FORMAT), query->format->name);
}

const char *query_url(const Query *query, Arena *arena) {
    Url url = {buffer_make(arena->budget), false};
    buffer_text(&url.text, query->ring.path);
    if (query->route != query->catalog->routes[0]) {
        buffer_text(&url.text, "/");
        buffer_text(&url.text, query->route->name);
    }
    if (query->route->family.members)
        write_family(&url, &query->family);
    write_selection(&url, query, arena);
    if (query->ideal.generators.count) {
        const Curve *curve = &query->ring.curve;
        url_write_polynomials(begin(&url, PARAMETER_IDEAL), query->ideal.generators, curve, arena);
        url_write_hidden(&url.text, query->ideal.hidden, curve, arena);
    }
    write_presentation(&url, query);
    return buffer_finish(&url.text, arena);
}
