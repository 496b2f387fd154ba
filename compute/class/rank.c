// Gaussian elimination, which splits on whether a pivot is 0. What is known not to be 0 is kept as
// a list of separate factors, since their product would defeat the cutting rules. As in cutting.c,
// classes are relative to the whole space.
#include "compute/class/rank.h"

#include "compute/class/cutting.h"
#include "compute/class/factors.h"
#include "compute/class/rewrite.h"
#include "compute/class/system.h"
#include "compute/poly/poly_division.h"
#include "compute/poly/simplify.h"

enum {
    RANK_MAX_STEPS = 100000,
    RANK_WORK = 10000000 // products of terms
};

// The matrix, where the equations hold and no unit is 0.
typedef struct {
    Polys equations, units;
    Matrix matrix;
    size_t free_columns; // that were dropped for being 0
} Piece;

typedef struct {
    PolySpace space; // its arena is rewound as the search backs out
    Arena *classes;
    int steps_left, depth;
} Search;

static Poly *entry(Matrix matrix, size_t row, size_t column) {
    return &matrix.entries[row * matrix.columns + column];
}

static size_t size_of(Matrix matrix) {
    return matrix.rows * matrix.columns;
}

static Piece copy_of(PolySpace *space, Piece piece) {
    piece.equations = equations_with(space, piece.equations, NOT_FOUND, POLY_ZERO);
    piece.units = equations_with(space, piece.units, NOT_FOUND, POLY_ZERO);
    piece.matrix.entries =
        arena_copy(space->arena, piece.matrix.entries, size_of(piece.matrix), sizeof(Poly));
    if (!piece.matrix.entries)
        piece.matrix = (Matrix){0};
    return piece;
}

static Poly without_units(PolySpace *space, Poly poly, Polys units) {
    for (size_t i = 0; i < units.count; i++)
        while (poly_degree(space, poly) > 0 && poly_divides(space, units.items[i], poly))
            poly = poly_quotient(space, poly, units.items[i]);
    return poly;
}

static Poly rewritten(PolySpace *space, Poly poly, Substitutions made, Polys equations) {
    for (size_t i = 0; i < made.count && poly.length; i++)
        poly = poly_substitute(space, poly, made.items[i].variable, made.items[i].value);
    for (size_t i = 0; i < equations.count && poly.length; i++)
        if (equations.items[i].length == 1)
            poly = poly_remainder(space, poly, equations.items[i], NULL);
        else if (poly_divides(space, equations.items[i], poly))
            poly = POLY_ZERO;
    return poly;
}

// Solves what equations can be solved, and adds their number to *solved. False if the piece is
// empty.
static bool simplify(PolySpace *space, Piece *piece, Order *solved) {
    Substitutions made = {0};
    if (!simplify_equations(space, &piece->equations, &made))
        return false;
    *solved += (Order)made.count;
    for (size_t i = 0; i < size_of(piece->matrix); i++)
        piece->matrix.entries[i] =
            rewritten(space, piece->matrix.entries[i], made, piece->equations);
    Polys units = piece->units;
    piece->units.count = 0;
    for (size_t i = 0; i < units.count; i++) {
        Poly unit = without_units(space, rewritten(space, units.items[i], made, piece->equations),
                                  piece->units);
        if (!unit.length)
            return false;
        if (poly_degree(space, unit) > 0)
            units.items[piece->units.count++] = unit;
    }
    return true;
}

static bool line_is_zero(const Poly *first, size_t count, size_t stride) {
    for (size_t i = 0; i < count; i++)
        if (first[i * stride].length)
            return false;
    return true;
}

static void drop_zero_lines(Piece *piece, Arena *arena) {
    Matrix old = piece->matrix;
    Orders columns = {0};
    for (size_t j = 0; j < old.columns && old.rows; j++)
        if (!line_is_zero(entry(old, 0, j), old.rows, old.columns))
            LIST_PUSH(arena, columns, (Order)j);
    piece->free_columns += old.columns - columns.count;
    piece->matrix = (Matrix){old.entries, 0, columns.count};
    for (size_t i = 0; i < old.rows && columns.count; i++) {
        if (line_is_zero(entry(old, i, 0), old.columns, 1))
            continue;
        for (size_t j = 0; j < columns.count; j++)
            *entry(piece->matrix, piece->matrix.rows, j) = *entry(old, i, (size_t)columns.items[j]);
        piece->matrix.rows++;
    }
}

static void count_uses(const PolySpace *space, const Poly *polys, size_t count, int change,
                       int *uses) {
    for (size_t i = 0; i < count; i++) {
        Power *variables;
        for (size_t j = polys[i].length ? poly_variables(space, polys[i], &variables) : 0; j-- > 0;)
            uses[variables[j].variable] += change;
    }
}

// A v that occurs nowhere else, if the polynomial is (a product of units)·v + (terms without v).
// The polynomial can then take v's place as a coordinate.
static size_t own_variable(PolySpace *space, Poly poly, Polys units, const int *uses) {
    Power *variables;
    for (size_t i = poly.length ? poly_variables(space, poly, &variables) : 0; i-- > 0;) {
        size_t variable = variables[i].variable;
        if (uses[variable] == 1 && poly_degree_in(space, poly, variable) == 1 &&
            poly_degree(space, without_units(space, poly_coefficient(space, poly, variable, 1),
                                             units)) == 0)
            return variable;
    }
    return NOT_FOUND;
}

// Makes coordinates of as many entries and units as it can. Such a unit is then independent of all
// else, and is dropped; this returns how many were.
static size_t take_coordinates(PolySpace *space, Piece *piece) {
    int *uses = ARENA_NEW(space->arena, int, space->weights.count);
    if (!uses)
        return 0;
    count_uses(space, piece->equations.items, piece->equations.count, 1, uses);
    count_uses(space, piece->units.items, piece->units.count, 1, uses);
    count_uses(space, piece->matrix.entries, size_of(piece->matrix), 1, uses);
    size_t units = piece->units.count;
    for (bool changed = true; changed && poly_space_ok(space);) {
        changed = false;
        for (Poly *poly = piece->matrix.entries;
             poly < piece->matrix.entries + size_of(piece->matrix); poly++) {
            bool plain = poly->length <= 1 && poly_degree(space, *poly) <= 1;
            size_t variable = plain ? NOT_FOUND : own_variable(space, *poly, piece->units, uses);
            if (variable == NOT_FOUND)
                continue;
            count_uses(space, poly, 1, -1, uses);
            *poly = poly_variable(space, variable);
            uses[variable] = 1;
            changed = true;
        }
        for (size_t i = piece->units.count; i-- > 0;)
            if (own_variable(space, piece->units.items[i], piece->units, uses) != NOT_FOUND) {
                count_uses(space, &piece->units.items[i], 1, -1, uses);
                piece->units.items[i] = piece->units.items[--piece->units.count];
                changed = true;
            }
    }
    return units - piece->units.count;
}

// Subtracts from one line of the matrix the multiple of another that one pair of their entries
// suggests, if that leaves fewer terms.
static bool shorten_line(PolySpace *space, Poly *line, const Poly *other, size_t count,
                         size_t stride) {
    size_t best = NOT_FOUND, before = 0, after = 0;
    for (size_t i = 0; i < count * stride; i += stride) {
        before += line[i].length;
        if (other[i].length && !line[i].length)
            return false;
        if (other[i].length && (best == NOT_FOUND || other[i].length < other[best].length))
            best = i;
    }
    if (best == NOT_FOUND || before <= count)
        return false;
    ArenaMark mark = arena_mark(space->arena);
    Poly quotient = poly_quotient(space, line[best], other[best]),
         *changed = ARENA_RAW(space->arena, Poly, count);
    for (size_t i = 0; changed && i < count && quotient.length && after < before; i++) {
        Product products[] = {{rational_of(1), line[i * stride], space->one},
                              {rational_of(-1), quotient, other[i * stride]}};
        changed[i] = poly_sum(space, products, 2);
        after += changed[i].length;
    }
    if (!changed || !quotient.length || after >= before || !poly_space_ok(space)) {
        arena_rewind(space->arena, mark);
        return false;
    }
    for (size_t i = 0; i < count; i++)
        line[i * stride] = changed[i];
    return true;
}

static bool shorten(PolySpace *space, Matrix matrix) {
    bool changed = false;
    for (size_t j = 0; j < matrix.columns; j++)
        for (size_t k = 0; k < matrix.columns; k++)
            changed |= k != j && shorten_line(space, entry(matrix, 0, j), entry(matrix, 0, k),
                                              matrix.rows, matrix.columns);
    for (size_t i = 0; i < matrix.rows; i++)
        for (size_t k = 0; k < matrix.rows; k++)
            changed |= k != i && shorten_line(space, entry(matrix, i, 0), entry(matrix, k, 0),
                                              matrix.columns, 1);
    return changed;
}

static void divide_row_by_units(PolySpace *space, Poly *row, size_t count, Polys units) {
    for (size_t i = 0; i < units.count; i++) {
        size_t divisible = 0;
        while (divisible < count && poly_divides(space, units.items[i], row[divisible]))
            divisible++;
        for (size_t j = 0; j < count && divisible == count; j++)
            row[j] = poly_quotient(space, row[j], units.items[i]);
    }
}

// Clears the column of a pivot that is not 0, and then its row.
static void eliminate(PolySpace *space, Piece *piece, size_t place) {
    Matrix matrix = piece->matrix;
    size_t row = place / matrix.columns, column = place % matrix.columns;
    Poly pivot = matrix.entries[place];
    matrix.entries[place] = POLY_ZERO;
    bool alone = line_is_zero(entry(matrix, row, 0), matrix.columns, 1);
    for (size_t i = 0; i < matrix.rows; i++) {
        Poly factor = *entry(matrix, i, column);
        *entry(matrix, i, column) = POLY_ZERO;
        if (alone || !factor.length)
            continue;
        for (size_t j = 0; j < matrix.columns; j++) {
            Product products[] = {{rational_of(1), pivot, *entry(matrix, i, j)},
                                  {rational_of(-1), factor, *entry(matrix, row, j)}};
            *entry(matrix, i, j) = poly_sum(space, products, 2);
        }
        divide_row_by_units(space, entry(matrix, i, 0), matrix.columns, piece->units);
    }
    for (size_t j = 0; j < matrix.columns; j++)
        *entry(matrix, row, j) = POLY_ZERO;
    drop_zero_lines(piece, space->arena);
    piece->free_columns--;
}

// The entry that is simplest without its units, which is left in *rest.
static size_t choose_pivot(PolySpace *space, const Piece *piece, Poly *rest) {
    size_t best = 0, least = SIZE_MAX;
    for (size_t i = 0; i < size_of(piece->matrix) && least > 0; i++) {
        Poly poly = without_units(space, piece->matrix.entries[i], piece->units);
        size_t cost = poly.length ? (size_t)poly_degree(space, poly) * poly.length : SIZE_MAX;
        if (cost < least) {
            least = cost;
            best = i;
            *rest = poly;
        }
    }
    return best;
}

// NOLINTBEGIN(misc-no-recursion): the depth is capped by CUTTING_MAX_DEPTH
static Split split(Search *search, Piece piece);

static Split split_where_zero(Search *search, Piece piece, const Poly *polys, size_t count) {
    piece = copy_of(&search->space, piece);
    for (size_t i = 0; i < count; i++)
        LIST_PUSH(search->space.arena, piece.equations, polys[i]);
    return split(search, piece);
}

static Split split_without_matrix(Search *search, Piece piece) {
    Class class = class_of_affine_space(0);
    if (piece.units.count) {
        Poly unit = piece.units.items[--piece.units.count];
        Split all = split_where_zero(search, piece, NULL, 0);
        return all.known
                   ? split_add(all, -1, split_where_zero(search, piece, &unit, 1), search->classes)
                   : all;
    }
    if (piece.equations.count)
        cutting_class(&class, &search->space, piece.equations, 0, search->classes);
    return split_with_one_part(piece.free_columns, class, search->classes);
}

// One row or column has rank 1, except where all of it vanishes.
static Split split_by_line(Search *search, Piece piece) {
    Matrix line = piece.matrix;
    piece.matrix = (Matrix){.entries = line.entries};
    piece.free_columns += line.columns;
    Split vanishing = split_where_zero(search, piece, line.entries, size_of(line));
    if (!vanishing.known)
        return vanishing;
    Class class =
        piece.free_columns < vanishing.count ? vanishing.parts[piece.free_columns] : CLASS_ZERO;
    piece.free_columns--;
    Split rest =
        split_add(split_where_zero(search, piece, NULL, 0), -1,
                  split_with_one_part(piece.free_columns, class, search->classes), search->classes);
    return split_add(vanishing, 1, rest, search->classes);
}

static Split split_at_pivot(Search *search, Piece piece, size_t place, Poly pivot) {
    PolySpace *space = &search->space;
    Poly factor = factors_find(space, (Polys){&pivot, 1, 1});
    Poly kept = piece.matrix.entries[place];
    if (!factor.length)
        factor = pivot;
    piece.matrix.entries[place] = POLY_ZERO;
    Split special = split_where_zero(search, piece, &factor, 1);
    piece.matrix.entries[place] = kept;
    if (!special.known)
        return special;
    LIST_PUSH(space->arena, piece.units, factor);
    return split_add(special, 1, split(search, piece), search->classes);
}

static Split split_simplified(Search *search, Piece piece) {
    static const int64_t TORUS[] = {-1, 1};
    PolySpace *space = &search->space;
    size_t tori = 0, place = 0;
    Poly pivot = POLY_ZERO;
    while (poly_space_ok(space)) {
        drop_zero_lines(&piece, space->arena);
        tori += take_coordinates(space, &piece);
        place = choose_pivot(space, &piece, &pivot);
        if (size_of(piece.matrix) && poly_degree(space, pivot) == 0)
            eliminate(space, &piece, place);
        else if (!shorten(space, piece.matrix))
            break;
    }
    Split parts = size_of(piece.matrix) ? SPLIT_UNKNOWN : split_without_matrix(search, piece);
    if (piece.matrix.rows == 1 || piece.matrix.columns == 1)
        parts = split_by_line(search, piece);
    if (size_of(piece.matrix) && !parts.known)
        parts = split_at_pivot(search, piece, place, pivot);
    for (; tori > 0; tori--)
        parts = split_multiply(parts, class_of_coefficients(TORUS, 2, -1), search->classes);
    return parts;
}

// Overwrites the piece's lists.
static Split split(Search *search, Piece piece) {
    PolySpace *space = &search->space;
    if (--search->steps_left < 0 || search->depth == CUTTING_MAX_DEPTH || !poly_space_ok(space))
        return SPLIT_UNKNOWN;
    search->depth++;
    ArenaMark mark = arena_mark(space->arena);
    Order solved = 0;
    Split parts = SPLIT_ZERO;
    if (simplify(space, &piece, &solved) && poly_space_ok(space))
        parts = split_shift(split_simplified(search, piece), -solved);
    arena_rewind(space->arena, mark);
    search->depth--;
    return poly_space_ok(space) ? parts : SPLIT_UNKNOWN;
}
// NOLINTEND(misc-no-recursion)

Split rank_split(const PolySpace *space, Polys equations, Matrix matrix, Order dimension,
                 Arena *arena) {
    Arena polys = arena_make(arena->budget);
    Polys all = {0};
    for (size_t i = 0; i < equations.count + size_of(matrix); i++)
        LIST_PUSH(&polys, all,
                  i < equations.count ? equations.items[i] : matrix.entries[i - equations.count]);
    Search search = {.classes = arena, .steps_left = RANK_MAX_STEPS};
    Split parts = SPLIT_UNKNOWN;
    if (system_adopt(&search.space, &all, space, &polys)) {
        search.space.work_left = RANK_WORK;
        matrix.entries = all.items ? all.items + equations.count : NULL;
        Piece piece = {.equations = {all.items, equations.count, equations.count},
                       .matrix = matrix};
        parts = split_shift(split(&search, copy_of(&search.space, piece)), dimension);
    }
    poly_space_clear(&search.space);
    arena_clear(&polys);
    return parts;
}
