#include "compute/knot/names.h"

// Rolfsen's name (past 10 crossings, KnotInfo's), then Hoste and Thistlethwaite's.
const NamedKnot NAMED_KNOTS[] = {
    {1, 1, {"0_1", "unknot"}}, {2, 3, {"3_1", "K3a1", "trefoil"}}, {2, 5, {"5_1", "K5a2"}},
    {2, 7, {"7_1", "K7a7"}},   {2, 9, {"9_1", "K9a41"}},           {2, 11, {"11a_367", "K11a367"}},
    {3, 4, {"8_19", "K8n3"}},  {3, 5, {"10_124", "K10n21"}},       {0},
};

// T(r·p, r·q) has r components T(p,q), of which any two link p·q times. The branches and their
// intersection numbers determine the link (Zariski, Lejeune).
NamedKnot torus_link(const PlaneCurve *curve) {
    const PlaneBranch *branches = curve->branches.items;
    size_t count = curve->branches.count;
    Orders first = branches->characteristic;
    Order p = first.items[0], q = first.items[first.count - 1];
    if (p == 1 && count > 1)
        q = branches->intersections[1];
    for (size_t i = 0; i < count; i++) {
        Orders own = branches[i].characteristic;
        bool fits = own.count <= 2 && own.items[0] == p && (p == 1 || own.items[1] == q);
        for (size_t j = 0; j < i; j++)
            fits &= branches[i].intersections[j] == p * q;
        if (!fits)
            return (NamedKnot){0};
    }
    NamedKnot link = {(Order)count * p, (Order)count * q, {NULL}};
    for (const NamedKnot *named = NAMED_KNOTS; named->p; named++)
        if (named->p == link.p && named->q == link.q)
            return *named;
    return link;
}
