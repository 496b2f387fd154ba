#include "api/notation/dialect.h"

#define PLAIN                                                                                      \
    .times = '*', .quote = "", .numbered = {"", "", ""}, .power = {"", "^", ""},                   \
    .fraction = {"", "/", ""}, .equation = {"", " = ", ""}, .brackets = {"(", "", ")"}

const Dialect DIALECT_TEXT = {PLAIN, .spaced = true, .indexed = {"a_", "_", ""}};
const Dialect DIALECT_COMPACT = {PLAIN, .indexed = {"a_", "_", ""}};
// Macaulay2 copies a sum for each term that it adds, so a long one loads far faster in groups.
const Dialect DIALECT_MACAULAY2 = {PLAIN, .spaced = true, .indexed = {"a_(", ",", ")"},
                                   .lines_per_group = 24};

#define TYPESET                                                                                    \
    .spaced = true, .times = ' ', .quote = "", .indexed = {"a_{", ",", "}"},                       \
    .numbered = {"_{", "", "}"}, .power = {"", "^{", "}"}, .equation = {"", " = ", ""},            \
    .brackets = {"(", "", ")"}

const Dialect DIALECT_LATEX = {TYPESET, .fraction = {"\\frac{", "}{", "}"}};
const Dialect DIALECT_LATEX_IN_JSON = {TYPESET, .fraction = {"\\\\frac{", "}{", "}"}};

const Dialect DIALECT_TREE = {
    .is_tree = true,
    .times = ',',
    .quote = "\"",
    .indexed = {"a_", "_", ""},
    .numbered = {"", "", ""},
    .power = {"[\"Power\",", ",", "]"},
    .fraction = {"[\"Rational\",", ",", "]"},
    .equation = {"[\"Equal\",", ",", "]"},
    .brackets = {"", "", ""},
};
