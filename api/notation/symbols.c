#include "api/notation/symbols.h"

#include <string.h>

bool symbols_have_letter(Symbols symbols, char letter) {
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.names[i][0] == letter && !symbols.names[i][1])
            return true;
    return false;
}

// In Macaulay2 x_1 is an entry of x, which then cannot be a variable too.
bool symbol_is_renamed(const Dialect *dialect, Symbols symbols, size_t place) {
    const char *name = symbols.names[place];
    return dialect->reserved &&
           (strchr(dialect->reserved, name[0]) ||
            (dialect->mark != '_' && name[1] == '_' && symbols_have_letter(symbols, name[0])));
}

char *put_symbol(char *out, const Dialect *dialect, Symbols symbols, size_t place) {
    const char *name = symbols.names[place];
    if (dialect->is_latex && name[1]) {
        *out++ = name[0];
        out = stpcpy(stpcpy(out, dialect->numbered.open), name + 1 + (name[1] == '_'));
        return stpcpy(out, dialect->numbered.close);
    }
    bool renamed = symbol_is_renamed(dialect, symbols, place);
    for (; *name; name++)
        *out++ = (char)(renamed && *name == '_' ? dialect->mark : *name);
    *out = dialect->mark;
    return out + renamed;
}
