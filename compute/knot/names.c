#include "compute/knot/names.h"

// Rolfsen's name (past 10 crossings, KnotInfo's), then Hoste and Thistlethwaite's.
const NamedKnot NAMED_KNOTS[] = {
    {1, 1, {"0_1", "unknot"}}, {2, 3, {"3_1", "K3a1", "trefoil"}}, {2, 5, {"5_1", "K5a2"}},
    {2, 7, {"7_1", "K7a7"}},   {2, 9, {"9_1", "K9a41"}},           {2, 11, {"11a_367", "K11a367"}},
    {3, 4, {"8_19", "K8n3"}},  {3, 5, {"10_124", "K10n21"}},       {0},
};
