// Kivinen and Tsai's sum over Dyck paths: the class of Hilb^c of a plane branch, from its Puiseux
// characteristic alone. It never sees an ideal or an order set, so it can judge the engine.
#ifndef PUNCTUAL_TESTS_COMPUTE_DYCK_H
#define PUNCTUAL_TESTS_COMPUTE_DYCK_H

#include "compute/base/int_list.h"

// The coefficients of L^0 to L^δ, for the characteristic β_0, β_1, ...
Orders dyck_class(Orders characteristic, Arena *arena);

#endif
