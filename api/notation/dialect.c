#include "api/notation/dialect.h"

#define PLAIN                                                                                      \
    .times = '*', .quote = "", .numbered = {"", "", ""}, .power = {"", "^", ""},                   \
    .fraction = {"", "/", ""}, .equation = {"", " = ", ""}, .brackets = {"(", "", ")"}

#define UNDERSCORES .indexed = {"a_", "_", ""}, .named = {"a_", "_", ""}

const Dialect DIALECT_TEXT = {PLAIN, UNDERSCORES, .spaced = true};
const Dialect DIALECT_COMPACT = {PLAIN, UNDERSCORES};
const Dialect DIALECT_SINGULAR = {PLAIN, UNDERSCORES, .spaced = true, .reserved = "ACFGHILNPQRS",
                                  .mark = '_'};
// Macaulay2 copies a sum for each term that it adds, so a long one loads far faster in groups.
const Dialect DIALECT_MACAULAY2 = {PLAIN,
                                   .spaced = true,
                                   .indexed = {"a_(", ",", ")"},
                                   .lines_per_group = 24,
                                   .named = {"a_\"", "_", "\""},
                                   .reserved = "aACFGHINPRS",
                                   .mark = '\''};

#define TYPESET                                                                                    \
    .is_latex = true, .spaced = true, .times = ' ', .quote = "", .indexed = {"a_{", ",", "}"},     \
    .numbered = {"_{", "", "}"}, .power = {"", "^{", "}"}, .equation = {"", " = ", ""},            \
    .brackets = {"(", "", ")"}, .named = {"a_{", ",", "}"}

const Dialect DIALECT_LATEX = {TYPESET, .fraction = {"\\frac{", "}{", "}"}};
const Dialect DIALECT_LATEX_IN_JSON = {TYPESET, .fraction = {"\\\\frac{", "}{", "}"}};

const Dialect DIALECT_TREE = {
    .is_tree = true,
    .times = ',',
    .quote = "\"",
    UNDERSCORES,
    .numbered = {"", "", ""},
    .power = {"[\"Power\",", ",", "]"},
    .fraction = {"[\"Rational\",", ",", "]"},
    .equation = {"[\"Equal\",", ",", "]"},
    .brackets = {"", "", ""},
};
