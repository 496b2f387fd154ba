#include "api/polynomials/variables.h"

#include "api/base/buffer.h"
#include "api/parse/pasted.h"

#include <ctype.h>

#define TOO_MANY "a ring may have at most 8 variables. Eliminate some."
#define ONE_LETTER                                                                                 \
    "expected a variable: one Latin letter, perhaps with an index, as in k[[u,v]] or "             \
    "k[[x_1,x_2]]."

static bool is_latin(uint32_t letter) {
    return letter % INDEX_UNIT < 0x80 && isalpha((int)(letter % INDEX_UNIT));
}

bool add_variable(Singularity *ring, uint32_t letter, bool with_underscore, Arena *arena) {
    if (!is_latin(letter) || singularity_place(ring, letter) != NOT_FOUND ||
        ring->variable_count == MAX_VARIABLES)
        return false;
    int stem = (int)(letter % INDEX_UNIT);
    ring->letters[ring->variable_count] = letter;
    ring->variables[ring->variable_count++] =
        letter < INDEX_UNIT ? arena_format(arena, "%c", stem)
                            : arena_format(arena, "%c%s%u", stem, with_underscore ? "_" : "",
                                           letter / INDEX_UNIT - 1);
    return true;
}

static void add_token(Singularity *ring, Scanner *scanner, const Token *token) {
    if (token->kind != TOKEN_LETTER || !is_latin(token->character))
        scanner_reject(scanner, token, ONE_LETTER);
    else if (singularity_place(ring, token->character) != NOT_FOUND)
        scanner_reject(scanner, token, "this variable is named twice.");
    else if (!add_variable(ring, token->character, !token->digits, scanner->context->arena))
        scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, token, TOO_MANY);
}

// The letter with the digits that follow it as its index; 0 if none do. They may have been taken
// for an exponent already.
static uint32_t with_index(const Token *token) {
    const Token *number = token + 1;
    if (token->kind != TOKEN_LETTER || token->character >= INDEX_UNIT || number->after_space ||
        (number->kind != TOKEN_NUMBER && number->kind != TOKEN_SUPERSCRIPT) ||
        !isdigit((unsigned char)*number->start) || number->decimals || number->end[-1] == '.' ||
        token_whole_value(number) > MOST_INDEX)
        return 0;
    return token->character + (uint32_t)(token_whole_value(number) + 1) * INDEX_UNIT;
}

// The joined token keeps the digits, which tells x1 from x_1.
static Token joined(const Token *token) {
    Token whole = *token;
    whole.character = with_index(token);
    whole.digits = token[1].digits;
    whole.end = token[1].end;
    return whole;
}

void join_indices(Scanner *scanner, const Singularity *ring) {
    if (!context_ok(scanner->context))
        return;
    bool indexed[0x80] = {false};
    Token *out = scanner->end - (scanner->end - scanner->next);
    for (const Token *in = out; in < scanner->end && !ring->variable_count; in++)
        if (in->character < 0x80 && with_index(in) && with_index(in) < 3 * INDEX_UNIT)
            indexed[in->character] = true;
    for (const Token *in = out; in < scanner->end; in++) {
        bool join =
            in->character < 0x80 && with_index(in) &&
            (indexed[in->character] || singularity_place(ring, with_index(in)) != NOT_FOUND);
        *out++ = join ? joined(in) : *in;
        in += join;
    }
    *out = *scanner->end;
    scanner->end = out;
}

static bool spells_one_of(const Token *first, const Token *end, const char *words) {
    for (size_t length; (length = strcspn(words, " ")); words += length + (words[length] == ' ')) {
        size_t same = 0;
        while (same < length && first + same < end &&
               first[same].character == (uint32_t)words[same])
            same++;
        if (same == length && first + same == end)
            return true;
    }
    return false;
}

// The bracket after what may name a field, such as QQ or (ZZ/7); or NULL.
static const Token *bracket_after_field(const Token *first) {
    const Token *token = first;
    for (; token->kind != TOKEN_END; token++) {
        if (token->character == '[' ||
            (token->character == '{' && token > first && token[-1].kind != TOKEN_UNDERSCORE))
            return token > first ? token : NULL;
        if (token->kind >= TOKEN_PLUS && token->kind != TOKEN_SLASH &&
            token->kind != TOKEN_UNDERSCORE && token->kind != TOKEN_OPEN &&
            token->kind != TOKEN_CLOSE && token->character != '\\')
            break;
    }
    return NULL;
}

static bool holds_variables(const Token *opening) {
    const Token *token = opening + 1;
    while (token->kind == TOKEN_LETTER || token->kind == TOKEN_COMMA || with_index(token - 1))
        token++;
    return opening[1].character == '[' ||
           (token->kind == TOKEN_CLOSE &&
            (token[1].kind == TOKEN_END || token[1].kind == TOKEN_SLASH));
}

static void read_variables(Singularity *ring, Scanner *scanner) {
    const Token *opening = scanner->next++;
    bool twice = opening[1].character == opening->character && scanner_accept(scanner, TOKEN_OPEN);
    do {
        const Token *token = scanner->next;
        Token variable = with_index(token) ? joined(token) : *token;
        add_token(ring, scanner, &variable);
        if (!context_ok(scanner->context))
            return;
        scanner->next += with_index(token) ? 2 : 1;
    } while (scanner_accept(scanner, TOKEN_COMMA));
    for (int i = 0; i <= twice; i++)
        if (!token_closes(scanner->next, opening) || !scanner_accept(scanner, TOKEN_CLOSE))
            scanner_reject(scanner, scanner->next,
                           "expected a comma or the closing bracket. A variable is one letter, "
                           "perhaps with an index, and a parametrisation goes under /curves/.");
}

const char *read_ambient_ring(Singularity *ring, Argument argument, Context *context) {
    Scanner scanner = scanner_make(argument, PROBLEM_BAD_POLYNOMIAL, context);
    if (context_ok(context))
        scanner_make_plain(&scanner);
    if (!context_ok(context))
        return NULL;
    const Token *field = scanner.next;
    if (field->kind == TOKEN_LETTER && field[1].kind == TOKEN_EQUALS)
        field += 2;
    const Token *opening = bracket_after_field(field);
    if (!opening || spells_one_of(field, opening, "ideal Ideal ideal( Ideal( V V( ("))
        return argument.value;
    if (!spells_one_of(field, opening, "k K Q C R QQ CC RR QQbar \\Bbbk")) {
        if (holds_variables(opening))
            scanner_reject(&scanner, field,
                           "only fields of characteristic 0 are handled. Write k, QQ or CC.");
        return argument.value;
    }
    scanner.next = opening;
    read_variables(ring, &scanner);
    if (scanner.next->kind == TOKEN_SLASH)
        return scanner.next->end;
    scanner_accept(&scanner, TOKEN_COMMA);
    if (scanner.next->kind != TOKEN_END)
        scanner_reject(&scanner, scanner.next,
                       "expected a slash and the equations, as in k[[u,v]]/(u*v), or the end.");
    return NULL;
}

// Three letters in a row are a word, such as "mod", unless they are the customary variables.
static bool starts_word(const Token *token) {
    bool customary = true;
    for (int i = 0; i < 3; i++) {
        if (token[i].kind != TOKEN_LETTER || token[i].character >= INDEX_UNIT ||
            (i && token[i].after_space))
            return false;
        customary &= (token[i].character | 0x20) >= 's';
    }
    return !customary;
}

static uint64_t alphabetical_rank(uint32_t letter) {
    return (uint64_t)(letter % INDEX_UNIT | 0x20) << 40 | (uint64_t)(letter & 0x20) << 32 |
           letter / INDEX_UNIT;
}

void gather_variables(Singularity *ring, Scanner *scanner) {
    Singularity used = {0};
    for (const Token *token = scanner->next; token->kind != TOKEN_END; token++) {
        if (!context_ok(scanner->context))
            return;
        if (starts_word(token))
            scanner_reject(scanner, token,
                           "this word is not read. Give equations such as x*y,x*z over a field of "
                           "characteristic 0, or a name such as D4, T(4,6), node, cusp or "
                           "tacnode. Put * between variables.");
        else if (token->character == 'i' || token->character == 'I')
            scanner_reject(scanner, token,
                           "coefficients must be rational. If this is a variable, name it first, "
                           "as in k[[i,j]]/(i*j).");
        else if (token->kind == TOKEN_LETTER && !token_is_big_o(token) &&
                 singularity_place(&used, token->character) == NOT_FOUND)
            add_token(&used, scanner, token);
    }
    // Beside other letters, x and y lead only as a pair: y^2=t^3 is a plane curve.
    size_t leading = 2, customary = 0;
    for (size_t i = 0; i < 4; i++)
        if (singularity_place(&used, (uint32_t) "xyzw"[i]) != NOT_FOUND) {
            customary++;
            leading = i < 2 ? 2 : i + 1;
        }
    if (customary < used.variable_count &&
        (singularity_place(&used, 'x') == NOT_FOUND || singularity_place(&used, 'y') == NOT_FOUND))
        leading = 0;
    Arena *arena = scanner->context->arena;
    for (size_t i = 0; i < leading; i++)
        add_variable(ring, (uint32_t) "xyzw"[i], false, arena);
    for (;;) {
        size_t least = NOT_FOUND;
        for (size_t i = 0; i < used.variable_count; i++)
            if (singularity_place(ring, used.letters[i]) == NOT_FOUND &&
                (least == NOT_FOUND ||
                 alphabetical_rank(used.letters[i]) < alphabetical_rank(used.letters[least])))
                least = i;
        if (least == NOT_FOUND)
            return;
        if (!add_variable(ring, used.letters[least], strchr(used.variables[least], '_'), arena)) {
            scanner_reject_as(scanner, PROBLEM_LIMIT_EXCEEDED, scanner->next, TOO_MANY);
            return;
        }
    }
}
