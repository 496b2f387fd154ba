#include "api/notation/power_text.h"

#include "api/base/buffer.h"

static const char COORDINATES[] = "xyzw";

static char *put_text(char *out, const char *text) {
    while (*text)
        *out++ = *text++;
    return out;
}

static char *open_power(char *room, const Dialect *dialect, Order exponent) {
    room[0] = dialect->times;
    return put_text(put_text(room + 1, exponent > 1 ? dialect->power.open : ""), dialect->quote);
}

static PowerText close_power(const char *room, char *out, const Dialect *dialect, Order exponent) {
    out = put_text(out, dialect->quote);
    if (exponent > 1)
        out = put_text(put_digits(put_text(out, dialect->power.middle), (uint64_t)exponent),
                       dialect->power.close);
    return (PowerText){room, exponent ? (uint32_t)(out - room) : 0, exponent > 0};
}

static size_t count_before(Variables list, Variable variable) {
    size_t low = 0, high = list.count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        Variable other = list.items[middle];
        if (other.order != variable.order ? other.order < variable.order
                                          : other.position < variable.position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static char *put_letter(char *out, const Dialect *dialect, const Letters *letters, Symbols symbols,
                        Variable variable) {
    char alphabet[] = "abcdefghijklmnopqrsuvwxyz";
    size_t size = sizeof alphabet - 1;
    size_t taken = letters->coordinates < sizeof COORDINATES ? letters->coordinates : 1;
    const char *names = letters->own && *letters->own ? letters->own : COORDINATES;
    for (size_t i = 0; i < (symbols.count ? symbols.count : taken); i++) {
        char *letter = strchr(alphabet, symbols.count ? symbols.names[i][0] : names[i]);
        if (letter)
            memmove(letter, letter + 1, size-- - (size_t)(letter - alphabet));
    }
    size_t rank = count_before(letters->parameters, variable);
    Variable following = {variable.order, variable.position + 1};
    if (count_before(letters->parameters, following) == rank)
        rank = letters->parameters.count + count_before(letters->variables, variable) - rank;
    *out++ = alphabet[rank % size];
    if (rank < size)
        return out;
    return put_text(put_digits(put_text(out, dialect->numbered.open), rank / size),
                    dialect->numbered.close);
}

static bool are_letters(Symbols symbols) {
    for (size_t i = 0; i < symbols.count; i++)
        if (symbols.names[i][1])
            return false;
    return true;
}

// A monomial in a coefficient's name: x2y. Among longer names that could be read in two ways, so
// there it is every exponent, as in 2p1p0. LaTeX has it as it is.
static char *put_index(char *out, const Dialect *dialect, Symbols symbols, Order monomial) {
    int32_t exponents[MAX_VARIABLES] = {0};
    symbols_unpack(symbols, monomial, exponents);
    bool letters = are_letters(symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        uint64_t exponent = (uint64_t)exponents[i];
        if (!letters && !dialect->is_latex) {
            out = put_digits(put_text(out, i ? "p" : ""), exponent);
        } else if (exponent && dialect->is_latex) {
            out = put_symbol(out, dialect, symbols, i);
            if (exponent > 1)
                out = put_text(put_digits(put_text(out, "^{"), exponent), "}");
        } else if (exponent) {
            *out++ = symbols.names[i][0];
            out = exponent > 1 ? put_digits(out, exponent) : out;
        }
    }
    return out;
}

PowerText power_text_of_variable(char *room, const Dialect *dialect, const Letters *letters,
                                 Symbols symbols, Variable variable, Order exponent) {
    char *out = open_power(room, dialect, exponent);
    if (letters) {
        out = put_letter(out, dialect, letters, symbols, variable);
    } else if (symbols.count) {
        out = put_index(put_text(out, dialect->named.open), dialect, symbols, variable.order);
        out = put_index(put_text(out, dialect->named.middle), dialect, symbols, variable.position);
        out = put_text(out, dialect->named.close);
    } else {
        out = put_digits(put_text(out, dialect->indexed.open), (uint64_t)variable.order);
        out = put_digits(put_text(out, dialect->indexed.middle), (uint64_t)variable.position);
        out = put_text(out, dialect->indexed.close);
    }
    return close_power(room, out, dialect, exponent);
}

PowerText power_text_of_coordinate(char *room, const Dialect *dialect, const char *own,
                                   size_t index, size_t count, Order exponent) {
    if (count < sizeof COORDINATES)
        return power_text_of_symbol(room, dialect, (own && *own ? own : COORDINATES)[index],
                                    exponent);
    char *out = put_text(open_power(room, dialect, exponent), "x");
    out = put_digits(put_text(out, *dialect->numbered.open ? dialect->numbered.open : "_"),
                     index + 1);
    return close_power(room, put_text(out, dialect->numbered.close), dialect, exponent);
}

PowerText power_text_of_symbol(char *room, const Dialect *dialect, char symbol, Order exponent) {
    char *out = open_power(room, dialect, exponent);
    *out = symbol;
    return close_power(room, out + 1, dialect, exponent);
}

PowerText power_text_of_halves(char *room, const Dialect *dialect, char symbol, Order halves) {
    if (halves >= 0 && halves % 2 == 0)
        return power_text_of_symbol(room, dialect, symbol, halves / 2);
    // LaTeX has braces already, and a fraction in an exponent is best slanted.
    Frame brackets = dialect->is_latex ? (Frame){"", "", ""} : dialect->brackets;
    Frame fraction = dialect->is_latex ? (Frame){"", "/", ""} : dialect->fraction;
    char *out = open_power(room, dialect, 2);
    *out++ = symbol;
    out = put_text(put_text(put_text(out, dialect->quote), dialect->power.middle), brackets.open);
    out = put_text(put_text(out, halves % 2 ? fraction.open : ""), halves < 0 ? "-" : "");
    out = put_digits(out, (uint64_t)max_int64(halves, -halves) / (halves % 2 ? 1 : 2));
    if (halves % 2)
        out = put_text(put_text(put_text(out, fraction.middle), "2"), fraction.close);
    out = put_text(put_text(out, brackets.close), dialect->power.close);
    return (PowerText){room, (uint32_t)(out - room), 1};
}

PowerText power_text_of_monomial(char *room, const Dialect *dialect, Symbols symbols,
                                 const int32_t *exponents) {
    PowerText text = {.bytes = room};
    for (size_t i = 0; i < symbols.count; i++) {
        if (!exponents[i])
            continue;
        char *out = open_power(room + text.length, dialect, exponents[i]);
        text.length =
            close_power(room, put_symbol(out, dialect, symbols, i), dialect, exponents[i]).length;
        text.powers++;
    }
    return text;
}
