// Counts flags: pairs of a point and a k-dimensional subspace of the kernel there. With X_m the
// points where the kernel has dimension m, their class is N_k = Σ [X_m]·[k-planes in m-space], and
// these determine the [X_m]. Unlike minors or products of pivots, the equations of flags are linear
// in the subspace, which suits the cutting rules.
//
// A subspace has one basis in echelon form: for each κ in a set K of columns, the vector
// e_κ + Σ λ·e_α over the α < κ, with λ = 0 for α in K. A set is built from its last column down, by
// adding equations. So the sets form a tree, in which each starts from its parent's solved system,
// an empty one has no descendants, and the heaviest column is read once. As in cutting.c, classes
// are relative to the whole space.
#include "compute/class/kernel.h"

#include "compute/class/cutting.h"
#include "compute/class/system.h"
#include "compute/poly/poly_sum.h"
#include "compute/poly/simplify.h"

enum {
    KERNEL_MAX_SETS = 100000,
    KERNEL_MAX_COLUMNS = 64,
    KERNEL_WORK = 100000000 // products of terms
};

// The flags of one set K.
typedef struct {
    Polys equations;
    // The columns before all of K, with the solved variables replaced. Under the matrix's own rows
    // is one for each vector, with its λ.
    Matrix matrix;
    size_t size;      // of K
    size_t variables; // in use, the λ included
    Order power;      // the number of λ, less that of solved variables
} Flags;

typedef struct {
    PolySpace space; // its arena is rewound as the search backs out
    Arena *classes;
    Class *counts; // the N_k
    int sets_left;
} Search;

static Poly *entry(Matrix matrix, size_t row, size_t column) {
    return &matrix.entries[row * matrix.columns + column];
}

static size_t size_of(Matrix matrix) {
    return matrix.rows * matrix.columns;
}

// Subtracts multiples of a row whose entry there is a number from the others, and leaves the row
// and the column 0.
static void eliminate(PolySpace *space, Matrix matrix, size_t row, size_t column) {
    Rational scale =
        rational_divide(rational_of(-1),
                        poly_term_coefficient(space, *entry(matrix, row, column), 0), space->arena);
    *entry(matrix, row, column) = POLY_ZERO;
    for (size_t i = 0; i < matrix.rows; i++) {
        Poly factor = *entry(matrix, i, column);
        *entry(matrix, i, column) = POLY_ZERO;
        for (size_t j = 0; j < matrix.columns && factor.length; j++) {
            Product products[] = {{rational_of(1), *entry(matrix, i, j), space->one},
                                  {scale, factor, *entry(matrix, row, j)}};
            if (products[1].right.length)
                *entry(matrix, i, j) = poly_sum(space, products, 2);
        }
    }
    for (size_t j = 0; j < matrix.columns; j++)
        *entry(matrix, row, j) = POLY_ZERO;
}

// Does so for every such entry, and returns by how much that lowers the rank.
static size_t eliminate_numbers(PolySpace *space, Matrix matrix) {
    size_t rank = 0;
    for (size_t i = 0; i < size_of(matrix) && poly_space_ok(space);)
        if (poly_degree(space, matrix.entries[i]) == 0) {
            eliminate(space, matrix, i / matrix.columns, i % matrix.columns);
            rank++;
            i = 0;
        } else {
            i++;
        }
    return rank;
}

// The columns that are not 0, as rows.
static Matrix transposed_without_zeros(Matrix matrix, Arena *arena) {
    Matrix result = {ARENA_RAW(arena, Poly, size_of(matrix)), 0, matrix.rows};
    for (size_t j = 0; result.entries && j < matrix.columns; j++) {
        size_t terms = 0;
        for (size_t i = 0; i < matrix.rows; i++) {
            *entry(result, result.rows, i) = *entry(matrix, i, j);
            terms += entry(matrix, i, j)->length;
        }
        result.rows += terms > 0;
    }
    return result;
}

// The equations of the flags whose K has that column as well.
static Flags with_column(PolySpace *space, const Flags *parent, size_t column) {
    Flags flags = {.size = parent->size + 1,
                   .variables = parent->variables + column,
                   .power = parent->power + (Order)column};
    for (size_t i = 0; i < parent->equations.count; i++)
        LIST_PUSH(space->arena, flags.equations, parent->equations.items[i]);
    Product products[KERNEL_MAX_COLUMNS];
    for (size_t j = 0; j <= column; j++)
        products[j] = (Product){
            rational_of(1), j < column ? poly_variable(space, parent->variables + j) : space->one,
            POLY_ZERO};
    size_t own_rows = parent->matrix.rows - parent->size;
    for (size_t i = own_rows; i < parent->matrix.rows; i++)
        LIST_PUSH(space->arena, flags.equations, *entry(parent->matrix, i, column));
    for (size_t i = 0; i < own_rows; i++) {
        for (size_t j = 0; j <= column; j++)
            products[j].right = *entry(parent->matrix, i, j);
        LIST_PUSH(space->arena, flags.equations, poly_sum(space, products, column + 1));
    }
    return flags;
}

static Matrix matrix_before(PolySpace *space, const Flags *parent, size_t column,
                            Substitutions made) {
    Matrix old = parent->matrix;
    Polys entries = {0};
    for (size_t i = 0; i <= old.rows; i++)
        for (size_t j = 0; j < column; j++) {
            Poly poly =
                i < old.rows ? *entry(old, i, j) : poly_variable(space, parent->variables + j);
            for (size_t k = 0; k < made.count && poly.length; k++)
                poly = poly_substitute(space, poly, made.items[k].variable, made.items[k].value);
            LIST_PUSH(space->arena, entries, poly);
        }
    return poly_space_ok(space) ? (Matrix){entries.items, old.rows + 1, column} : (Matrix){0};
}

// Adds the class of the flags to their count, and returns it.
static Class count(Search *search, const Flags *flags) {
    Class class = class_of_affine_space(flags->power);
    if (flags->equations.count)
        cutting_class(&class, &search->space, flags->equations, flags->power, search->classes);
    search->counts[flags->size] = class_add(search->counts[flags->size], 1, class, search->classes);
    return class;
}

// False if one of them is unknown.
// NOLINTNEXTLINE(misc-no-recursion): the depth is at most KERNEL_MAX_COLUMNS
static bool count_descendants(Search *search, const Flags *parent) {
    PolySpace *space = &search->space;
    bool known = true;
    for (size_t column = 0; column < parent->matrix.columns && known; column++) {
        ArenaMark mark = arena_mark(space->arena);
        Flags flags = with_column(space, parent, column);
        Substitutions made = {0};
        Class class = CLASS_ZERO;
        if (simplify_equations(space, &flags.equations, &made) && poly_space_ok(space)) {
            flags.power -= (Order)made.count;
            class = count(search, &flags);
        }
        known = class.known && poly_space_ok(space) && --search->sets_left > 0;
        if (known && class.length && column > 0) {
            flags.matrix = matrix_before(space, parent, column, made);
            known = count_descendants(search, &flags);
        }
        arena_rewind(space->arena, mark);
    }
    return known && poly_space_ok(space);
}

// Turns the N_k into the [X_m], in place. By the q-binomial theorem Σ [X_m]·x^m is
// Σ N_k·(x - 1)(x - L)···(x - L^(k-1)), which this evaluates by Horner's rule.
static void solve_for_parts(Class *counts, size_t greatest, Arena *arena) {
    for (size_t k = greatest; k-- > 0;)
        for (size_t m = k; m < greatest; m++)
            counts[m] = class_add(counts[m], -1, class_shift(counts[m + 1], (Order)k), arena);
}

// Moves the polynomials into the search's space, which has their variables and then room for the λ.
static Flags adopt(Search *search, const PolySpace *from, Polys equations, Matrix matrix,
                   Arena *arena) {
    Polys all = {0};
    for (size_t i = 0; i < equations.count + size_of(matrix); i++)
        LIST_PUSH(arena, all,
                  i < equations.count ? equations.items[i] : matrix.entries[i - equations.count]);
    size_t side = (size_t)min_int64(min_int64((int64_t)matrix.rows, (int64_t)matrix.columns),
                                    KERNEL_MAX_COLUMNS);
    size_t spare = side * side / 2; // the vector of column κ has κ of them
    size_t *renaming = ARENA_NEW(arena, size_t, from->weights.count);
    for (size_t i = 0; renaming && i < all.count; i++) {
        Power *variables;
        for (size_t j = all.items[i].length ? poly_variables(from, all.items[i], &variables) : 0;
             j-- > 0;)
            renaming[variables[j].variable] = 1;
    }
    size_t used = 0;
    for (size_t variable = 0; renaming && variable < from->weights.count; variable++)
        if (renaming[variable])
            renaming[variable] = used++;
    Orders weights = {0};
    for (size_t i = 0; i < used + spare; i++)
        LIST_PUSH(arena, weights, 1);
    if (poly_space_init(&search->space, weights, SYSTEM_MAX_DEGREE, arena))
        return (Flags){0};
    search->space.work_left = KERNEL_WORK;
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i].length)
            all.items[i] = poly_repack(&search->space, from, all.items[i], renaming);
    matrix.entries = all.items ? all.items + equations.count : NULL;
    return (Flags){{all.items, equations.count, equations.count}, matrix, .variables = used};
}

// The matrix with fewer columns has fewer sets of them, and its transpose has the same rank.
static Split split_adopted(Search *search, Flags root) {
    Arena *arena = search->space.arena;
    size_t greatest = root.matrix.columns - eliminate_numbers(&search->space, root.matrix);
    root.matrix = transposed_without_zeros(transposed_without_zeros(root.matrix, arena), arena);
    if (root.matrix.rows < root.matrix.columns)
        root.matrix = transposed_without_zeros(root.matrix, arena);
    Split split = split_of_zeros(greatest + 1, search->classes);
    if (!split.known || !poly_space_ok(&search->space) || root.matrix.columns > KERNEL_MAX_COLUMNS)
        return SPLIT_UNKNOWN;
    search->counts = split.parts + greatest - root.matrix.columns;
    Class whole = count(search, &root);
    if (!whole.known || (whole.length && !count_descendants(search, &root)))
        return SPLIT_UNKNOWN;
    solve_for_parts(search->counts, root.matrix.columns, search->classes);
    for (size_t m = 0; m < split.count; m++)
        if (!split.parts[m].known)
            return SPLIT_UNKNOWN;
    return split;
}

Split kernel_split(const PolySpace *space, Polys equations, Matrix matrix, Order dimension,
                   Arena *arena) {
    Arena polys = arena_make(arena->budget);
    Search search = {.classes = arena, .sets_left = KERNEL_MAX_SETS};
    Flags root = adopt(&search, space, equations, matrix, &polys);
    root.power = dimension;
    Split split = budget_ok(arena->budget) ? split_adopted(&search, root) : SPLIT_UNKNOWN;
    poly_space_clear(&search.space);
    arena_clear(&polys);
    return split;
}
