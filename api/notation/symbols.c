#include "api/notation/symbols.h"

#include <ctype.h>
#include <string.h>

static size_t stem_length(const char *name) {
    size_t length = 0;
    while (isalpha((unsigned char)name[length]))
        length++;
    return length;
}

bool symbols_have_letter(Symbols symbols, char letter) {
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.names[i][0] == letter && !symbols.names[i][1])
            return true;
    return false;
}

// Any word may be one of the system's, now or in a later version. In Macaulay2 x_1 is an entry of
// x, which then cannot be a variable too, and x_01 is the same entry.
bool symbol_is_renamed(const Dialect *dialect, Symbols symbols, size_t place) {
    const char *name = symbols.names[place];
    return dialect->reserved &&
           (stem_length(name) > 1 || strchr(dialect->reserved, name[0]) ||
            (dialect->mark != '_' && name[1] == '_' &&
             (symbols_have_letter(symbols, name[0]) || (name[2] == '0' && name[3]))));
}

static bool is_greek(const char *word, size_t length) {
    static const char names[] = " alpha beta gamma delta epsilon zeta eta theta iota kappa lambda "
                                "mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta "
                                "Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega ";
    for (const char *space = names; space[1]; space = strchr(space + 1, ' '))
        if (strncmp(space + 1, word, length) == 0 && space[1 + length] == ' ')
            return true;
    return false;
}

// x1 and x_1 are both set with a subscript, unless the ring has both.
static char *put_typeset(char *out, const Dialect *dialect, Symbols symbols, const char *name) {
    size_t stem = stem_length(name);
    const char *digits = name + stem + (name[stem] == '_');
    bool greek = stem > 1 && is_greek(name, stem), has_twin = false;
    for (size_t i = 0; i < symbols.count && name[stem] != '_'; i++) {
        const char *other = symbols.names[i];
        has_twin |= strncmp(other, name, stem) == 0 && other[stem] == '_' &&
                    strcmp(other + stem + 1, digits) == 0;
    }
    if (has_twin)
        return stpcpy(stpcpy(stpcpy(stpcpy(out, dialect->command), "mathit{"), name), "}");
    if (stem > 1)
        out = stpcpy(stpcpy(out, dialect->command), greek ? "" : "mathit{");
    out = stpcpy(stpncpy(out, name, stem), stem > 1 && !greek ? "}" : "");
    return *digits ? stpcpy(stpcpy(stpcpy(out, "_{"), digits), "}") : out;
}

char *put_symbol(char *out, const Dialect *dialect, Symbols symbols, size_t place) {
    const char *name = symbols.names[place];
    if (dialect->command)
        return put_typeset(out, dialect, symbols, name);
    bool renamed = symbol_is_renamed(dialect, symbols, place);
    for (; *name; name++)
        *out++ = (char)(renamed && *name == '_' ? dialect->mark : *name);
    *out = dialect->mark;
    return out + renamed;
}
