// The canonical URL of a query. It is the cache key, and what `next` and the exports quote.
#include "api/notation/writer.h"
#include "api/query/request.h"

static bool is_constant(Series series) {
    return !series.length || series_degree(series) == 0;
}

static void write_encoded(Buffer *url, SeriesList polynomials, Arena *arena) {
    Buffer text = buffer_make(url->budget);
    Writer writer = writer_make(&text, &DIALECT_COMPACT, NULL, arena);
    for (size_t i = 0; i < polynomials.count; i++) {
        // A bare comma after a constant could be read as a decimal one.
        if (i)
            buffer_text(&text, is_constant(polynomials.items[i - 1]) ? ";" : ",");
        write_series(&writer, polynomials.items[i]);
    }
    for (size_t i = 0; i < text.length && budget_spend(url->budget, 1); i++) {
        char byte = text.bytes[i];
        const char *escape = byte == '^'   ? "%5E"
                             : byte == '+' ? "%2B"
                             : byte == '/' ? "%2F"
                             : byte == ';' ? "%3B"
                                           : NULL;
        buffer_append(url, escape ? escape : &byte, escape ? 3 : 1);
    }
    buffer_clear(&text);
}

const char *query_ring_path(const Query *query, Arena *arena) {
    Buffer path = buffer_make(arena->budget);
    SeriesList coordinates = query->curve.coordinates;
    buffer_text(&path, query->by_semigroup ? "/semigroups/" : "/curves/");
    for (size_t i = 0; query->by_semigroup && i < coordinates.count; i++) {
        buffer_text(&path, i ? "," : "");
        buffer_number(&path, series_order(coordinates.items[i]));
    }
    if (!query->by_semigroup)
        write_encoded(&path, coordinates, arena);
    return buffer_finish(&path, arena);
}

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

static void write_words(Buffer *text, const char *const *names, Bits chosen) {
    for (size_t i = 0; chosen >> i; i++)
        if (chosen & BIT(i)) {
            buffer_text(text, names[i]);
            buffer_text(text, chosen >> (i + 1) ? "," : "");
        }
}

static void write_selection(Url *url, const Query *query) {
    if (query->codimension != NO_CODIMENSION)
        buffer_number(begin(url, PARAMETER_TAU), query->codimension);
    if (query->order_set.count) {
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
    if (query->fields != route_default_fields(query->route, query->closure))
        write_words(begin(url, PARAMETER_FIELDS), FIELD_NAMES, query->fields);
    if (query->notations != DEFAULT_NOTATIONS)
        write_words(begin(url, PARAMETER_NOTATION), NOTATION_NAMES, query->notations);
    if (query->full_basis != (query->route == ROUTE_CONDITIONS))
        buffer_text(begin(url, PARAMETER_BASIS), query->full_basis ? "full" : "minimal");
    if (query->closure)
        buffer_text(begin(url, PARAMETER_EQUATIONS), "closure");
    if (query->letters)
        buffer_text(begin(url, PARAMETER_NAMES), "letters");
    if (query->format != FORMAT_JSON)
        buffer_text(begin(url, PARAMETER_FORMAT), FORMAT_NAMES[query->format]);
}

const char *query_url(const Query *query, Arena *arena) {
    Url url = {buffer_make(arena->budget), false};
    buffer_text(&url.text, query->ring_path);
    if (query->route != ROUTE_FACTS) {
        buffer_text(&url.text, "/");
        buffer_text(&url.text, ROUTES[query->route].name);
    }
    write_selection(&url, query);
    if (query->ideal.count)
        write_encoded(begin(&url, PARAMETER_IDEAL), query->ideal, arena);
    write_presentation(&url, query);
    return buffer_finish(&url.text, arena);
}
